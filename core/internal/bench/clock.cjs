// Go's runtime reads its clock here. Processor time does not pass while other
// programs have the core. It does count node's compiler threads.
performance.now = () => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};
