// The numbers by which a test scripts the pretend device, and learns what the library did to it.
#pragma once

#include <stdatomic.h>
#include <stdbool.h>

// What a test sets, and the value that each has when a test begins.
#define SETTINGS(X)                                                                                                    \
    /* What the next stream is granted. With 0 channels, it has as many as it asks for. */                             \
    X(RATE, 48000)                                                                                                     \
    X(BURST_FRAMES, 192)                                                                                               \
    X(CHANNELS, 0)                                                                                                     \
    X(LATENCY_MILLISECONDS, 10)                                                                                        \
    /* Callbacks are of any size up to two bursts, as on a device that resamples. */                                   \
    X(HAS_UNEVEN_CALLBACKS, 0)                                                                                         \
    X(HAS_TIMESTAMPS, 1)                                                                                               \
    /* How many times as fast as real time it plays. */                                                                \
    X(SPEED, 1)                                                                                                        \
    X(UNDERRUNS, 0)                                                                                                    \
    /* Opening fails with this code for as long as it is set. */                                                       \
    X(OPEN_ERROR, 0)                                                                                                   \
    X(REFUSES_FOUR_CHANNELS, 0)                                                                                        \
    /* The code that the error callback is given. */                                                                   \
    X(LOSS_ERROR, -899)                                                                                                \
    /* Each of these happens once, and is then 0 again. */                                                             \
    X(LOSE_AFTER_FRAMES, 0)                                                                                            \
    X(LOSE_DURING_OPEN, 0)                                                                                             \
    X(LOSE_BEFORE_START, 0)                                                                                            \
    X(LOSE_DURING_CLOSE, 0)                                                                                            \
    X(STOP_CALLING_BACK, 0)                                                                                            \
    X(LATE_DATA_CALLBACK, 0)                                                                                           \
    X(LATE_ERROR_CALLBACK, 0)                                                                                          \
    X(LATE_BY_MILLISECONDS, 20)

// What a test reads. They count for as long as the process runs.
#define READINGS(X)                                                                                                    \
    X(OPENS, 0)                                                                                                        \
    X(OPEN_STREAMS, 0)                                                                                                 \
    X(LOSSES, 0)                                                                                                       \
    /* Late callbacks that are still to come, and those that the library did not turn away. */                         \
    X(LATE_CALLBACKS_PENDING, 0)                                                                                       \
    X(LATE_CALLBACKS_ACCEPTED, 0)                                                                                      \
    /* Calls that AAudio's documentation forbids, such as one on a closed stream. */                                   \
    X(MISUSES, 0)                                                                                                      \
    /* Of the latest stream. */                                                                                        \
    X(ASKED_CHANNELS, 0)                                                                                               \
    X(ASKED_CHANNEL_MASK, 0)                                                                                           \
    X(BUFFER_FRAMES, 0)                                                                                                \
    X(AUDIBLE_FRAMES, 0)                                                                                               \
    /* When the first frame of the speaker's file was heard, by the monotonic clock and at the latest stream's pace.   \
     */                                                                                                                \
    X(FILE_HEARD_AT_NANOSECONDS, 0)                                                                                    \
    /* Of the library alone, and not of the JVM. */                                                                    \
    X(HEAP_BYTES, 0)                                                                                                   \
    X(HEAP_CALLS_IN_CALLBACKS, 0)                                                                                      \
    X(THREADS_AT_AUDIO_PRIORITY, 0)

#define AS_ENUMERATOR(name, first) name,
typedef enum { SETTINGS(AS_ENUMERATOR) READINGS(AS_ENUMERATOR) KNOB_COUNT } Knob;

extern atomic_llong knobs[KNOB_COUNT];

// True on a thread while it is inside the library's data callback.
extern _Thread_local bool is_in_data_callback;

// Returns NULL if there is none of that name.
atomic_llong *knob_named(const char *name);

void reset_settings(void);

// Returns the value of a setting that happens once, and clears it.
static inline long long take(Knob knob) { return atomic_exchange(&knobs[knob], 0); }
