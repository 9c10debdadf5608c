package app.tonebrush.engine

/** What a finished stroke did. */
enum class Outcome { NOTHING, ADDED, DREW, TOUCHED, SELECTED, MOVED, RESIZED, ERASED }

/** A part of a note that can be typed or stepped. */
enum class Field { PITCH, START, LENGTH }

/** The same for the backing. */
enum class BackingField { START, FROM, TO, SPEED, PITCH }

/** Something about the selected notes that can go one step up or down. */
enum class Aspect { ROW, SEMITONE, OCTAVE, TIME, LENGTH, STRETCH, LOUDNESS }

/** One of a mixer channel's controls. */
enum class Control { LEVEL, PAN, MUTE, SOLO }

/** A setting that is on or off. */
enum class Setting { SNAP, PATTERNS, FOLLOW, REVERB }
