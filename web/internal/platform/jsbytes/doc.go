// Package jsbytes moves bytes between Go and JavaScript.
package jsbytes
