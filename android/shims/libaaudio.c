// Stands in for Android's libaaudio.so. A thread calls back in real time, and plays into the speaker's file.
// The knobs make it misbehave in the ways that Android's sources and Oboe's workarounds describe.
// SDK is the version of Android that it stands for.

#include <math.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "knobs.h"
#include "speaker_file.h"

enum { OK = 0, DISCONNECTED = -899, INVALID_STATE = -895, UNAVAILABLE = -889, OUT_OF_RANGE = -882 };
enum { CONTINUE = 0, OUTPUT = 0, FLOAT = 2, MOST_CHANNELS = 8, MOST_BURST_FRAMES = 2048, CAPACITY_BURSTS = 16 };

static const int64_t SECOND = 1000000000;
static const int64_t MILLISECOND = 1000000;
// A device's count of frames does not start at 0, since its buffer is running before the stream joins it.
static const int64_t FIRST_POSITION = 1000003;

typedef struct Stream Stream;

typedef struct {
    int32_t channels, channel_mask, direction, format, performance_mode, sharing_mode, usage, content_type;
    int32_t (*on_data)(Stream *stream, void *user, void *samples, int32_t frames);
    void (*on_error)(Stream *stream, void *user, int32_t error);
    void *data_user, *error_user;
} Builder;

// A stream is never freed, so that any crash is the library's.
struct Stream {
    Builder asked;
    int32_t rate, burst_frames, channels, file;
    int64_t latency;
    atomic_int buffer_frames;
    atomic_llong frames_played;
    // When its first frame was due, in monotonic nanoseconds.
    atomic_llong began_at;
    atomic_bool is_running, is_lost, is_closed;
    bool has_thread;
    pthread_t thread;
    // What is to happen after it is closed.
    bool has_late_data, has_late_error;
};

static int64_t now(void) {
    struct timespec time;
    (void)clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * SECOND + time.tv_nsec;
}

static void sleep_until(int64_t time) {
    const struct timespec until = {time / SECOND, time % SECOND};
    (void)clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

static void misuse_if(bool is_so, const char *what) {
    if (is_so) {
        knobs[MISUSES]++;
        (void)fprintf(stderr, "AAudio was misused: %s\n", what);
    }
}

static Stream *open_one(Stream *stream) {
    misuse_if(stream->is_closed, "a call on a closed stream");
    return stream;
}

static Stream *outside_callbacks(Stream *stream) {
    misuse_if(stream->has_thread && pthread_equal(stream->thread, pthread_self()), "stopping or closing in a callback");
    return open_one(stream);
}

static void lose(Stream *stream) {
    stream->is_lost = true;
    knobs[LOSSES]++;
    stream->asked.on_error(stream, stream->asked.error_user, (int32_t)knobs[LOSS_ERROR]);
}

// The buffer starts out as rubbish, as a real one may.
static int32_t call_for_data(Stream *stream, float *samples, int32_t frames) {
    for (int place = 0; place < frames * stream->channels; place++) {
        samples[place] = NAN;
    }
    is_in_data_callback = true;
    const int32_t result = stream->asked.on_data(stream, stream->asked.data_user, samples, frames);
    is_in_data_callback = false;
    return result;
}

// Counts down to a loss that a test has asked for.
static bool is_loss_due(int32_t frames) {
    const long long left = knobs[LOSE_AFTER_FRAMES];
    if (left > 0) {
        knobs[LOSE_AFTER_FRAMES] = left > frames ? left - frames : 0;
    }
    return left > 0 && left <= frames;
}

// On a busy machine the thread may be held up for longer than a device could make good. That time is skipped.
static void wait_for_next_callback(Stream *stream) {
    const int64_t due = stream->began_at + stream->frames_played * SECOND / (stream->rate * knobs[SPEED]);
    const int64_t lateness = now() - due;
    if (lateness > stream->latency + 50 * MILLISECOND) {
        stream->began_at += lateness;
    }
    sleep_until(due);
}

static void *play(void *argument) {
    Stream *stream = argument;
    float *samples = calloc((size_t)2 * MOST_BURST_FRAMES * MOST_CHANNELS, sizeof *samples);
    const int64_t file_duration = frames_in_speaker_file(stream->file) * SECOND / stream->rate;
    unsigned seed = 1;
    while (samples && stream->is_running && !take(STOP_CALLING_BACK)) {
        knobs[FILE_HEARD_AT_NANOSECONDS] = stream->began_at + stream->latency - file_duration;
        const int32_t frames =
            knobs[HAS_UNEVEN_CALLBACKS] ? 1 + rand_r(&seed) % (2 * stream->burst_frames) : stream->burst_frames;
        misuse_if(call_for_data(stream, samples, frames) != CONTINUE, "an open stream's callback asked to stop");
        misuse_if(isnan(samples[frames * stream->channels - 1]), "a buffer was not filled to its end");
        stream->frames_played += frames;

        const int audible = play_into_speaker_file(stream->file, samples, frames, stream->channels);
        if (audible < 0 || is_loss_due(frames)) {
            lose(stream);
            break;
        }
        knobs[AUDIBLE_FRAMES] += audible;
        wait_for_next_callback(stream);
    }
    free(samples);
    return NULL;
}

static void *call_back_late(void *argument) {
    Stream *stream = argument;
    float samples[MOST_BURST_FRAMES * MOST_CHANNELS];
    sleep_until(now() + knobs[LATE_BY_MILLISECONDS] * MILLISECOND);
    if (stream->has_late_data) {
        knobs[LATE_CALLBACKS_ACCEPTED] += call_for_data(stream, samples, stream->burst_frames) == CONTINUE;
    }
    if (stream->has_late_error) {
        stream->asked.on_error(stream, stream->asked.error_user, DISCONNECTED);
    }
    knobs[LATE_CALLBACKS_PENDING]--;
    return NULL;
}

const char *AAudio_convertResultToText(int32_t result) {
    switch (result) {
    case DISCONNECTED:
        return "AAUDIO_ERROR_DISCONNECTED";
    case UNAVAILABLE:
        return "AAUDIO_ERROR_UNAVAILABLE";
    default:
        return "Unrecognized";
    }
}

int32_t AAudio_createStreamBuilder(Builder **builder) {
    *builder = calloc(1, sizeof **builder);
    return OK;
}

int32_t AAudioStreamBuilder_delete(Builder *builder) {
    free(builder);
    return OK;
}

void AAudioStreamBuilder_setContentType(Builder *builder, int32_t type) { builder->content_type = type; }
void AAudioStreamBuilder_setDirection(Builder *builder, int32_t direction) { builder->direction = direction; }
void AAudioStreamBuilder_setFormat(Builder *builder, int32_t format) { builder->format = format; }
void AAudioStreamBuilder_setPerformanceMode(Builder *builder, int32_t mode) { builder->performance_mode = mode; }
void AAudioStreamBuilder_setSharingMode(Builder *builder, int32_t mode) { builder->sharing_mode = mode; }
void AAudioStreamBuilder_setUsage(Builder *builder, int32_t usage) { builder->usage = usage; }

// Of the count and the mask, the one that is set last holds.
void AAudioStreamBuilder_setChannelCount(Builder *builder, int32_t channels) {
    builder->channels = channels;
    builder->channel_mask = 0;
}

#if SDK >= 32
void AAudioStreamBuilder_setChannelMask(Builder *builder, int32_t mask) {
    builder->channels = __builtin_popcount(mask);
    builder->channel_mask = mask;
}
#endif

void AAudioStreamBuilder_setDataCallback(Builder *builder, __typeof__(builder->on_data) callback, void *user) {
    builder->on_data = callback;
    builder->data_user = user;
}

void AAudioStreamBuilder_setErrorCallback(Builder *builder, __typeof__(builder->on_error) callback, void *user) {
    builder->on_error = callback;
    builder->error_user = user;
}

int32_t AAudioStreamBuilder_openStream(Builder *builder, Stream **opened) {
    misuse_if(builder->direction != OUTPUT || builder->format != FLOAT, "only an output of floats is pretended");
    if (knobs[OPEN_ERROR]) {
        return (int32_t)knobs[OPEN_ERROR];
    }
    if (knobs[REFUSES_FOUR_CHANNELS] && builder->channels == 4) {
        return OUT_OF_RANGE;
    }
    const int file = open_speaker_file((int)knobs[RATE]);
    Stream *stream = file < 0 ? NULL : calloc(1, sizeof *stream);
    if (!stream) {
        return UNAVAILABLE;
    }

    stream->asked = *builder;
    stream->file = file;
    stream->rate = (int32_t)knobs[RATE];
    stream->burst_frames = (int32_t)knobs[BURST_FRAMES];
    stream->channels = knobs[CHANNELS] ? (int32_t)knobs[CHANNELS] : builder->channels;
    stream->latency = knobs[LATENCY_MILLISECONDS] * MILLISECOND;
    knobs[ASKED_CHANNELS] = builder->channels;
    knobs[ASKED_CHANNEL_MASK] = builder->channel_mask;
    knobs[AUDIBLE_FRAMES] = 0;
    knobs[OPEN_STREAMS]++;
    knobs[OPENS]++;
    if (take(LOSE_DURING_OPEN)) {
        lose(stream);
    }
    *opened = stream;
    return OK;
}

int32_t AAudioStream_requestStart(Stream *stream) {
    if (!open_one(stream)->is_lost && take(LOSE_BEFORE_START)) {
        lose(stream);
    }
    if (stream->is_lost) {
        return DISCONNECTED;
    }
    stream->began_at = now();
    stream->is_running = true;
    stream->has_thread = true;
    return pthread_create(&stream->thread, NULL, play, stream) == 0 ? OK : UNAVAILABLE;
}

int32_t AAudioStream_requestStop(Stream *stream) {
    outside_callbacks(stream)->is_running = false;
    return stream->is_lost ? DISCONNECTED : OK;
}

int32_t AAudioStream_close(Stream *stream) {
    misuse_if(outside_callbacks(stream)->is_running, "closing without stopping first");
    stream->is_running = false;
    if (stream->has_thread) {
        pthread_join(stream->thread, NULL);
    }
    const bool fails = take(LOSE_DURING_CLOSE);
    if (fails) {
        lose(stream);
    }
    close(stream->file);
    stream->is_closed = true;

    stream->has_late_data = take(LATE_DATA_CALLBACK);
    stream->has_late_error = take(LATE_ERROR_CALLBACK);
    pthread_t thread;
    if (stream->has_late_data || stream->has_late_error) {
        knobs[LATE_CALLBACKS_PENDING]++;
        pthread_create(&thread, NULL, call_back_late, stream);
        pthread_detach(thread);
    }
    knobs[OPEN_STREAMS]--;
    return fails ? DISCONNECTED : OK;
}

int32_t AAudioStream_setBufferSizeInFrames(Stream *stream, int32_t frames) {
    const int32_t capacity = CAPACITY_BURSTS * open_one(stream)->burst_frames;
    stream->buffer_frames = frames < capacity ? frames : capacity;
    knobs[BUFFER_FRAMES] = stream->buffer_frames;
    return stream->buffer_frames;
}

// It tells of a frame that was heard a little while ago, and of none until one has been.
int32_t AAudioStream_getTimestamp(Stream *stream, clockid_t clock, int64_t *position, int64_t *time) {
    misuse_if(clock != CLOCK_MONOTONIC, "only the monotonic clock is pretended");
    const int64_t first_heard_at = open_one(stream)->began_at + stream->latency;
    const int64_t heard_for = now() - first_heard_at - 30 * MILLISECOND;
    if (!stream->is_running || stream->is_lost || heard_for < 0 || !knobs[HAS_TIMESTAMPS]) {
        return INVALID_STATE;
    }
    const int64_t frame = heard_for * stream->rate / SECOND;
    *position = FIRST_POSITION + frame;
    *time = first_heard_at + frame * SECOND / stream->rate;
    return OK;
}

int64_t AAudioStream_getFramesWritten(Stream *stream) { return FIRST_POSITION + open_one(stream)->frames_played; }
int32_t AAudioStream_getBufferSizeInFrames(Stream *stream) { return open_one(stream)->buffer_frames; }
int32_t AAudioStream_getChannelCount(Stream *stream) { return open_one(stream)->channels; }
int32_t AAudioStream_getFormat(Stream *stream) { return open_one(stream)->asked.format; }
int32_t AAudioStream_getFramesPerBurst(Stream *stream) { return open_one(stream)->burst_frames; }
int32_t AAudioStream_getPerformanceMode(Stream *stream) { return open_one(stream)->asked.performance_mode; }
int32_t AAudioStream_getSampleRate(Stream *stream) { return open_one(stream)->rate; }
int32_t AAudioStream_getSharingMode(Stream *stream) { return open_one(stream)->asked.sharing_mode; }
int32_t AAudioStream_getXRunCount(Stream *stream) {
    return open_one(stream)->is_lost ? DISCONNECTED : (int32_t)knobs[UNDERRUNS];
}
