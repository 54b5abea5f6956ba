package workbench

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"runtime/debug"
	"strconv"
	"strings"
	"time"

	"github.com/fuzzyowl/toolkit/internal/jsonline"
)

const (
	// transferTime is how long a request or its reply may be under way.
	transferTime = 2 * time.Minute
	// maxJSON is the most bytes in a body that is no upload.
	maxJSON = 1 << 20

	jsonType  = "application/json"
	plainText = "text/plain; charset=utf-8"
)

// request is a request whose body has been read. The server notices only from then on that the client has gone.
type request struct {
	*http.Request
	// ctx ends when the client goes, when the server stops, and at the limits of a job.
	ctx  context.Context
	body []byte
	// header is that of the reply.
	header http.Header
}

type reply struct {
	status          int
	mediaType, body string
}

type (
	handler         func(*request) (reply, error)
	documentHandler func(*request, *document) (reply, error)
)

// object gives one JSON object.
func object(members func(*jsonline.Builder)) reply {
	var b jsonline.Builder
	b.Line(func() { members(&b) })
	return reply{mediaType: jsonType, body: b.Text()}
}

// lines gives JSON objects, one a line.
func lines(text string) reply { return reply{mediaType: "application/x-ndjson", body: text} }

// refusal is an error that the client is told.
type refusal struct {
	status  int
	message string
	// details adds members to the reply, if it is set.
	details func(*jsonline.Builder)
}

func refuse(status int, message string) *refusal { return &refusal{status: status, message: message} }

func (r *refusal) Error() string { return r.message }

func (r *refusal) reply() reply {
	answer := object(func(b *jsonline.Builder) {
		if b.Key("error").String(r.message); r.details != nil {
			r.details(b)
		}
	})
	answer.status = r.status
	return answer
}

func (s *Server) adapt(handle handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		answer, err := s.run(handle, w, r)
		if refused, is := errors.AsType[*refusal](err); is {
			answer = refused.reply()
		} else if err != nil {
			answer = refuse(http.StatusInternalServerError, err.Error()).reply()
		}
		send(w, answer)
	})
}

// run turns a panic into an error.
func (s *Server) run(handle handler, w http.ResponseWriter, r *http.Request) (answer reply, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			s.config.Log.Printf("internal error in %s: %v\n%s", r.Pattern, cause, debug.Stack())
			err = errors.New("internal error; the terminal that runs fuzzyowl has the details")
		}
	}()
	r.Body = http.MaxBytesReader(w, r.Body, max(s.config.MaxUpload, maxJSON)+1)
	return handle(&request{Request: r, ctx: r.Context(), header: w.Header()})
}

func send(w http.ResponseWriter, answer reply) {
	// The time for the reply starts now: the server's WriteTimeout would count the reasoning too.
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(transferTime)) // a writer without deadlines needs none
	if answer.mediaType != "" {
		w.Header().Set("Content-Type", answer.mediaType)
		w.Header().Set("Content-Length", strconv.Itoa(len(answer.body)))
	}
	w.WriteHeader(cmp.Or(answer.status, http.StatusOK))
	_, _ = io.WriteString(w, answer.body) // a client that has gone needs no answer
}

// read takes in the body, unless it is larger than limit.
func (r *request) read(limit int64, tooLarge string) (err error) {
	if r.ContentLength <= limit {
		r.body, err = io.ReadAll(io.LimitReader(r.Body, limit+1))
	}
	if r.ContentLength > limit || int64(len(r.body)) > limit {
		return refuse(http.StatusRequestEntityTooLarge, tooLarge)
	}
	if err != nil {
		return refuse(http.StatusBadRequest, "the request was cut short: "+err.Error())
	}
	return nil
}

// decode reads the body as one JSON object. An unknown key is refused, so that a misspelt one is not ignored.
func decode[T any](r *request) (value T, err error) {
	decoder := json.NewDecoder(bytes.NewReader(r.body))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&value)
	if mismatch, is := errors.AsType[*json.UnmarshalTypeError](err); is {
		err = errors.New(cmp.Or(mismatch.Field, "the body") + " cannot be a JSON " + mismatch.Value)
	} else if err == nil && len(bytes.TrimSpace(r.body[decoder.InputOffset():])) > 0 {
		err = errors.New("text follows the object")
	}
	if err != nil {
		return value, refuse(http.StatusBadRequest, "expected one JSON object: "+strings.TrimPrefix(err.Error(), "json: "))
	}
	return value, nil
}
