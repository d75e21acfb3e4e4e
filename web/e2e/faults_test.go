//go:build !js

package e2e

import (
	"testing"

	cdppage "github.com/chromedp/cdproto/page"

	"cographlab/web/internal/tooling/drive"
)

func TestAKilledWorkerIsReplaced(t *testing.T) {
	p := newPage(t)
	drive.Call(p.Tab, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: `
		window.workers = [];
		window.Worker = class extends Worker {
			constructor(url) { super(url); workers.push(this) }
			postMessage(...args) {
				super.postMessage(...args);
				if (window.killNext && args[0] instanceof Object === false) { killNext = false; this.terminate() }
			}
		}`})
	p.Open(address)
	p.seeOptimum(6)

	// Idle, and without any event, as when the browser reclaims memory.
	p.Run("workers.forEach(worker => worker.terminate())")
	p.drawPath(4, p.ClickAt)
	p.seeOptimum(1)

	// In the middle of a job. Requests come from the app's frame, so they are no Object of this window.
	p.Run("window.killNext = true")
	p.goTo("#g6=Dhc")
	p.seeOptimum(2)
	p.Until("killNext === false && workers.length >= 3")
}

func TestALostWebGLContextComesBack(t *testing.T) {
	p := open(t, "")
	p.drawPath(5, p.ClickAt)
	p.watch()
	p.stepUntil("#current-branch")
	step := p.step()
	p.Run(`window.lost = document.querySelector("#surface iframe"); delete stage.dataset.step;
		lost.contentDocument.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext()`)
	p.Until(`document.querySelector("#surface iframe") !== lost`)
	p.seeStep(step)
	p.Run(drive.Lab + ".draws = []")
	p.Click("#mode-draw")
	p.Until(drive.Lab + ".draws.length > 0")
	p.seeListed("5 vertices, 4 edges")
	p.Click("#undo")
	p.seeListed("5 vertices, 3 edges")
}

func TestTheCanvasFollowsTheBrowsersZoom(t *testing.T) {
	p := open(t, "")
	p.seeOptimum(6)
	p.Viewport(1200, 750, 1.5, false)
	p.Until(`(frame => Math.abs(frame.contentDocument.querySelector("canvas").width - 1.5 * stage.clientWidth) < 2 &&
		Math.abs(frame.getBoundingClientRect().width - stage.clientWidth) < 1)(document.querySelector("#surface iframe"))`)
	p.drawPath(4, p.ClickAt)
	p.seeOptimum(1)
}

func TestWithoutWebGL2ThePageSaysWhyAndStillSolves(t *testing.T) {
	plain, err := drive.Launch("disable-webgl2")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(plain.Close)
	p := adopt(t, plain.NewTab(t))
	p.Open(address)
	p.See("#stage-message", "needs WebGL2")
	p.typeEdges("a b\nb c\nc d")
	p.seeOptimum(1)
}

func TestStoppingALongSearchKeepsItsBounds(t *testing.T) {
	p := open(t, randomLink(t, 150, 2500))
	p.See("#result", "best so far")
	p.See("#stop", "Stop")
	p.Click("#stop")
	p.See("#result", "not proven")
	p.See("#result", "The optimum is from")
	p.Until(`result.dataset.optimal === "false" && Number(result.dataset.cost) > 0`)
	p.goTo("#g6=Ch")
	p.seeOptimum(1)
}
