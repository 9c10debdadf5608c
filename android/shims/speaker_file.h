// The WAV file that the pretend speaker plays into: 16-bit stereo, with each stream going on where the last stopped.
// Moving the file away is like unplugging the speaker, and moving it back like plugging that in.
#pragma once

// Streams that are opened from now on play into a new file at `path`.
void route_speaker(const char *path);

// Returns a descriptor, or -1 if the speaker is unplugged.
int open_speaker_file(int rate);

// How many frames the file has.
long long frames_in_speaker_file(int file);

// Appends the first two of `channels`. Returns how many of the frames were audible, or -1 if the speaker is unplugged.
int play_into_speaker_file(int file, const float *samples, int frames, int channels);
