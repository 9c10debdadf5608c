package app.tonebrush.stage

/** The way to the stand-ins for Android's native libraries, in `android/shims`. */
object Shims {
    /** Whether the tests are running on the APK's own library. Otherwise there are no shims, and nothing here may be called. */
    val arePresent = System.getProperty("tonebrush.straps") != null

    external fun get(name: String): Long

    external fun set(
        name: String,
        value: Long,
    )

    /** Gives every [Script] its first value again. */
    external fun reset()

    /** From now on the pretend speaker plays into a new file at [path]. */
    external fun routeSpeaker(path: String)
}

/** What a test makes the pretend speaker do. `android/shims/knobs.h` explains each. */
enum class Script {
    RATE,
    BURST_FRAMES,
    CHANNELS,
    LATENCY_MILLISECONDS,
    HAS_UNEVEN_CALLBACKS,
    HAS_TIMESTAMPS,
    SPEED,
    UNDERRUNS,
    OPEN_ERROR,
    REFUSES_FOUR_CHANNELS,
    LOSS_ERROR,
    LOSE_AFTER_FRAMES,
    LOSE_DURING_OPEN,
    LOSE_BEFORE_START,
    LOSE_DURING_CLOSE,
    STOP_CALLING_BACK,
    LATE_DATA_CALLBACK,
    LATE_ERROR_CALLBACK,
    LATE_BY_MILLISECONDS,
    ;

    fun set(value: Int = 1) = Shims.set(name, value.toLong())
}

/** What the shims have seen. `android/shims/knobs.h` explains each. */
enum class Reading {
    OPENS,
    OPEN_STREAMS,
    LOSSES,
    LATE_CALLBACKS_PENDING,
    LATE_CALLBACKS_ACCEPTED,
    MISUSES,
    ASKED_CHANNELS,
    ASKED_CHANNEL_MASK,
    BUFFER_FRAMES,
    AUDIBLE_FRAMES,
    FILE_HEARD_AT_NANOSECONDS,
    HEAP_BYTES,
    HEAP_CALLS_IN_CALLBACKS,
    THREADS_AT_AUDIO_PRIORITY,
    ;

    val value get() = Shims.get(name)
}
