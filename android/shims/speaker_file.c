#include "speaker_file.h"

#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

enum { HEADER_BYTES = 44, BYTES_PER_FRAME = 4, FULL_SCALE = 32767, AUDIBLE = 100 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static char speaker_path[PATH_MAX];
static bool was_created;

void route_speaker(const char *path) {
    pthread_mutex_lock(&lock);
    (void)snprintf(speaker_path, sizeof speaker_path, "%s", path);
    was_created = false;
    pthread_mutex_unlock(&lock);
}

// Its two sizes are the largest, which readers take to mean a file that is still growing.
static bool write_header(int file, uint32_t rate) {
    const struct {
        char riff[4];
        uint32_t riff_bytes;
        char wave_fmt[8];
        uint32_t fmt_bytes;
        uint16_t encoding, channels;
        uint32_t rate, bytes_per_second;
        uint16_t bytes_per_frame, bits;
        char data[4];
        uint32_t data_bytes;
    } header = {"RIFF",          UINT32_MAX, "WAVEfmt ", 16,        1, 2, rate, rate * BYTES_PER_FRAME,
                BYTES_PER_FRAME, 16,         "data",     UINT32_MAX};
    return write(file, &header, sizeof header) == HEADER_BYTES;
}

int open_speaker_file(int rate) {
    pthread_mutex_lock(&lock);
    const int file = open(speaker_path, O_WRONLY | O_APPEND | O_CLOEXEC | (was_created ? 0 : O_CREAT), 0644);
    if (file >= 0 && !was_created) {
        was_created = write_header(file, rate);
    }
    pthread_mutex_unlock(&lock);
    return file;
}

long long frames_in_speaker_file(int file) { return (lseek(file, 0, SEEK_END) - HEADER_BYTES) / BYTES_PER_FRAME; }

static bool is_plugged_in(void) {
    pthread_mutex_lock(&lock);
    const bool is_there = !was_created || access(speaker_path, F_OK) == 0;
    pthread_mutex_unlock(&lock);
    return is_there;
}

int play_into_speaker_file(int file, const float *samples, int frames, int channels) {
    int16_t pairs[frames][2];
    int audible = 0;
    for (int frame = 0; frame < frames; frame++) {
        for (int side = 0; side < 2; side++) {
            const float sample = samples[frame * channels + side % channels];
            pairs[frame][side] = (int16_t)(fminf(fmaxf(sample, -1), 1) * FULL_SCALE);
        }
        audible += pairs[frame][0] > AUDIBLE || pairs[frame][0] < -AUDIBLE;
    }
    return is_plugged_in() && write(file, pairs, sizeof pairs) > 0 ? audible : -1;
}
