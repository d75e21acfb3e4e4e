package jobs

import (
	"context"

	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/film"
)

func packFilm(_ context.Context, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	frames := make([]film.Frame, len(r.Frames))
	for i, frame := range r.Frames {
		frames[i] = film.Frame(frame)
	}
	gif, err := film.GIF(frames, func(done int) { send(solver.Reply{Film: &solver.Reel{Packed: done}}) })
	return solver.Reply{Film: &solver.Reel{Packed: len(frames), GIF: gif}}, err
}
