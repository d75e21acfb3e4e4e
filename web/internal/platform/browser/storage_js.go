//go:build js && wasm

package browser

import (
	"errors"
	"syscall/js"

	"cographlab/web/internal/platform/autosave"
)

// storage is the window's localStorage or sessionStorage.
type storage struct {
	window js.Value
	name   string
}

// Storage implements host.Host.
func (p *Page) Storage() autosave.Storage { return storage{p.window, "localStorage"} }

// TabStorage implements host.Host.
func (p *Page) TabStorage() autosave.Storage { return storage{p.window, "sessionStorage"} }

// Persist implements host.Host.
func (p *Page) Persist(done func(granted bool)) {
	// Only a secure context has it.
	if manager := p.window.Get("navigator").Get("storage"); manager.Truthy() && manager.Get("persist").Truthy() {
		await(manager.Call("persist"), func(granted js.Value, _ error) { p.Do(func() { done(granted.Truthy()) }) })
	}
}

var (
	errFull    = errors.New("the browser's storage is full")
	errBlocked = errors.New("the browser blocks storage for this page")
)

func (s storage) use(call func(store js.Value)) error {
	err := try(func() {
		// Merely reading the property throws where storage is blocked, and only a call's exception can be caught.
		store := js.Global().Get("Reflect").Call("get", s.window, s.name)
		if !store.Truthy() {
			panic(js.Error{Value: js.Global().Get("Error").New()})
		}
		call(store)
	})
	switch {
	case err == nil:
		return nil
	case err.Error() == "QuotaExceededError":
		return errFull
	}
	return errBlocked
}

func (s storage) Keys() (keys []string, err error) {
	err = s.use(func(store js.Value) {
		for i := range store.Length() {
			keys = append(keys, store.Call("key", i).String())
		}
	})
	return keys, err
}

func (s storage) Get(key string) (value string, err error) {
	err = s.use(func(store js.Value) {
		if item := store.Call("getItem", key); item.Truthy() {
			value = item.String()
		}
	})
	return value, err
}

func (s storage) Set(key, value string) error {
	return s.use(func(store js.Value) { store.Call("setItem", key, value) })
}

func (s storage) Remove(key string) error {
	return s.use(func(store js.Value) { store.Call("removeItem", key) })
}
