#include "knobs.h"

#include <stddef.h>
#include <string.h>

#define AS_FIRST_VALUE(name, first) [name] = (first),
#define AS_NAME(name, first) [name] = #name,
#define AS_RESET(name, first) knobs[name] = (first);

atomic_llong knobs[KNOB_COUNT] = {SETTINGS(AS_FIRST_VALUE)};
_Thread_local bool is_in_data_callback;

atomic_llong *knob_named(const char *name) {
    static const char *const names[KNOB_COUNT] = {SETTINGS(AS_NAME) READINGS(AS_NAME)};
    for (int knob = 0; knob < KNOB_COUNT; knob++) {
        if (strcmp(name, names[knob]) == 0) {
            return &knobs[knob];
        }
    }
    return NULL;
}

void reset_settings(void) { SETTINGS(AS_RESET) }
