<?xml version="1.0" encoding="utf-8"?>
<!-- Bluetooth straps: what each kind senses, and why one cannot be reached. -->
<resources>
    <string name="strap_senses_muscle">Muscle</string>
    <string name="strap_senses_motion">Motion</string>
    <string name="strap_senses_heart">Heart</string>
    <string name="strap_senses_heart_and_motion">Heart and motion</string>

    <string name="strap_bluetooth_missing">no Bluetooth was found. Plug in an adapter, and see that the Bluetooth service runs</string>
    <string name="strap_bluetooth_off">Bluetooth is off. Switch it on in the system\'s settings</string>
    <string name="strap_bluetooth_forbidden">Bluetooth may not be used. Allow it in the system\'s settings</string>
    <string name="strap_bluetooth_failed">Bluetooth failed ({cause:message}). Switch it off and on again</string>

    <string name="strap_no_answer">it does not answer</string>
    <string name="strap_out_of_reach">it went out of reach, or was switched off</string>
    <string name="strap_silent">it sends nothing</string>
    <string name="strap_unknown_kind">it is no kind of strap that is known here</string>
    <string name="strap_refuses">it refuses to send. Pair it once in the system\'s Bluetooth settings</string>

    <string name="calibration_restless">the sensor moved during the rest. Support the arm, and keep still until you are asked to tense</string>
    <string name="calibration_flat">the signal never changed. See that every pad and lead of the sensor is on</string>
    <string name="calibration_weak">the effort was too close to rest. Move the sensor to the middle of the muscle, or try another movement</string>
    <string name="calibration_lost">the sensor stopped sending. Come closer, and check its battery</string>
    <string name="strap_calibration_failed">effort could not be told from rest. See that the sensor sits firmly, and try again, quite still at first</string>
</resources>
