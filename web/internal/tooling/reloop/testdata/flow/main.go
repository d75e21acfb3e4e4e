// Flow prints what comes of every way in which Go enters a function in the middle.
package main

import (
	"fmt"
	"iter"
	"runtime"
	"slices"
)

// nested is put aside at each depth of its loops.
func nested(n int) (sum int) {
outer:
	for i := range n {
		for j := range i {
			for k := range j {
				if runtime.Gosched(); k == 7 {
					continue outer
				}
				sum = sum*31%1000003 + i*j + k
			}
			runtime.Gosched()
			sum++
		}
		runtime.Gosched()
	}
	return sum
}

// tangled has a loop with three ways in.
func tangled(n int) (trail []int) {
	if n%3 == 1 {
		goto second
	} else if n%3 == 2 {
		goto third
	}
first:
	trail, n = append(trail, n), n-1
second:
	runtime.Gosched()
	if trail, n = append(trail, -n), n-2; n%5 == 0 && n > 0 {
		goto first
	}
third:
	if n--; n > 0 && n%2 == 0 {
		goto second
	} else if n > 0 {
		goto first
	}
	return trail
}

// deep makes the stack grow inside a loop.
func deep(n int) (sum int) {
	for i := 0; i < 2 && n > 0; i++ {
		if sum++; i == 1 {
			sum += deep(n - 1)
		}
	}
	return sum
}

func recovered(list []*int, n int) (sum int, cause any) {
	defer func() { cause = recover() }()
	for i := range n {
		sum += 100 / *list[i]
	}
	return sum, nil
}

func deferredInLoop(n int) (order []int) {
	for i := range n {
		defer func() {
			runtime.Gosched()
			order = append(order, i)
			_ = recover()
		}()
		if i == 3 {
			panic(i)
		}
	}
	return nil
}

func main() {
	fmt.Println("nested", nested(14))
	fmt.Println("tangled", tangled(30), tangled(31), tangled(32))
	fmt.Println("deep", deep(1500))
	for _, list := range [][]*int{{new(5), new(2)}, {new(5)}, {new(4), nil}, {new(10), new(0)}} {
		fmt.Println(recovered(list, 2))
	}
	fmt.Println("deferred", deferredInLoop(2), deferredInLoop(6))

	squares := make(chan int)
	go func() {
		defer close(squares)
		next, stop := iter.Pull(slices.Values(tangled(12)))
		defer stop()
		for v, more := next(); more; v, more = next() {
			runtime.GC()
			squares <- v * v
		}
	}()
	for square := range squares {
		fmt.Print(square, " ")
	}
}
