<?xml version="1.0" encoding="utf-8"?>
<!-- Check this device, and its report. -->
<resources>
    <string name="check_device">Check this device</string>
    <string name="check_device_hint">Tries the speaker, touch, the microphone and Bluetooth, and makes a report.</string>
    <string name="check_try">Try</string>
    <string name="check_try_named">Try: %s</string>
    <string name="check_untried">Not tried.</string>

    <string name="check_speaker">Speaker</string>
    <string name="check_speaker_hint">Plays a note on the left, a note on the right, and then a chord.</string>
    <string name="check_playing">Playing…</string>
    <string name="check_question">Did you hear all three, with no crackle?</string>
    <string name="check_yes">Yes</string>
    <string name="check_no">No</string>
    <string name="check_was_heard">All three sounds were heard, with no crackle.</string>
    <string name="check_was_not_heard">A sound was missing, or crackled.</string>
    <string name="check_advice">Turn the volume up, close other apps, and try again. If headphones sound right, the fault is in the speaker.</string>
    <string name="check_no_sound">There is no sound: %s.</string>
    <string name="check_latency">The sound comes %d ms late, which is quick enough to play by.</string>
    <string name="check_latency_long">The sound comes %d ms late. The playhead allows for that, but notes under a finger will lag. The built-in speaker or a cable may be quicker.</string>
    <string name="check_latency_unknown">This device does not say how late its sound comes.</string>
    <string name="check_no_gaps">There were no gaps in it.</string>
    <plurals name="check_gaps">
        <item quantity="one">There was %d gap in it. Tonebrush now keeps more sound ready, so try again.</item>
        <item quantity="other">There were %d gaps in it. Tonebrush now keeps more sound ready, so try again.</item>
    </plurals>
    <string name="check_stream">Rate: %1$d Hz. Channels: %2$d. Burst: %3$d frames. Buffer: %4$d frames. Underruns in all: %5$d. Path: %6$s.</string>
    <string name="check_path_exclusive">exclusive</string>
    <string name="check_path_fast">low latency</string>
    <string name="check_path_slow">ordinary</string>

    <string name="check_touch">Touch</string>
    <string name="check_touch_hint">Move as many fingers as you can in this box. Then rest a palm in it.</string>
    <string name="check_pad">A box for trying touch</string>
    <plurals name="check_fingers">
        <item quantity="one">It has felt %d finger.</item>
        <item quantity="other">It has felt %d fingers at once.</item>
    </plurals>
    <string name="check_touch_rate">Positions a second: %1$d. They reach the app after %2$d ms.</string>
    <string name="check_touch_width">The widest touch was %d mm.</string>
    <string name="check_no_width">It does not say how wide a touch is, so a palm may paint.</string>
    <string name="check_stylus">It has felt a stylus.</string>

    <string name="check_microphone">Microphone</string>
    <string name="check_microphone_hint">Listens for three seconds. Be quiet at first, and then sing. Nothing is kept.</string>
    <string name="check_listening">Listening…</string>
    <string name="check_microphone_works">It hears you well above the room.</string>
    <string name="check_microphone_unsure">It hears something, but no voice stood out. Try again, nearer to it.</string>
    <string name="check_microphone_silent">It hears nothing at all. It may be switched off in the quick settings, or another app may have it.</string>
    <string name="check_levels">Loudest: %1$d dB. Quietest: %2$d dB.</string>

    <string name="check_bluetooth">Bluetooth</string>
    <string name="check_bluetooth_hint">Looks for straps for a few seconds. Put yours on, if you have one.</string>
    <string name="check_scanning">Looking…</string>
    <string name="check_no_scan">It cannot look for straps: %s.</string>
    <string name="check_no_straps">It looked for straps, and found none.</string>
    <plurals name="check_straps">
        <item quantity="one">It found %d strap.</item>
        <item quantity="other">It found %d straps.</item>
    </plurals>
    <string name="check_kinds">For the report, their kinds are: %s.</string>

    <string name="check_report_hint">The report has these results, the model of this device, and a log of what has gone wrong. Share it with whoever helps you, or with the makers. Nothing is sent by itself.</string>
    <string name="check_read">Read the report</string>
    <string name="check_share">Share the report</string>
    <string name="check_hardware">Cores: %1$d. Memory: %2$d MB. Free space: %3$d MB. Page size: %4$d bytes.</string>
    <string name="check_window">Window: %1$d × %2$d dp, at %3$d dpi.</string>
    <string name="check_log">Log, the latest first</string>
    <string name="check_log_empty">It is empty.</string>
</resources>
