<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <LinearLayout android:id="@+id/source_kinds" style="@style/Column" />

    <LinearLayout android:id="@+id/switch_choices" style="@style/Column">
        <TextView android:id="@+id/switch_advice" style="@style/Text.Hint" android:accessibilityLiveRegion="polite" />
        <Button android:id="@+id/learn_switches" style="@style/Control.Chip.Cell.Wide" />
    </LinearLayout>

    <LinearLayout android:id="@+id/midi_choices" style="@style/Column">
        <TextView style="@style/Text.Hint" android:text="@string/midi_hint" />
        <LinearLayout android:id="@+id/midi_devices" style="@style/Column" />
        <Button android:id="@+id/find_midi" style="@style/Control.Chip.Cell.Wide" />
    </LinearLayout>

    <LinearLayout android:id="@+id/strap_choices" style="@style/Column">
        <LinearLayout android:id="@+id/nearby" style="@style/Column" />
        <TextView android:id="@+id/bluetooth_advice" style="@style/Text.Hint" android:accessibilityLiveRegion="polite" />
        <Button android:id="@+id/bluetooth_action" style="@style/Control.Chip.Cell.Wide" />
    </LinearLayout>

    <LinearLayout android:id="@+id/recordings" style="@style/Column">
        <Button android:id="@+id/open_signal" style="@style/Control.Chip.Cell.Wide" android:layout_marginTop="6dp" android:text="@string/open_file" />
        <TextView style="@style/Text.Hint" android:text="@string/samples" />
        <LinearLayout android:id="@+id/samples" style="@style/Column" />
    </LinearLayout>

    <LinearLayout android:id="@+id/sensor" style="@style/Column" android:paddingTop="8dp">
        <TextView android:id="@+id/sensor_name" style="@style/Text" />
        <TextView android:id="@+id/player_detail" style="@style/Text.Quiet" />
        <app.tonebrush.perform.VitalsView android:id="@+id/player_vitals" android:layout_width="match_parent"
            android:layout_height="wrap_content" android:layout_marginTop="4dp" android:importantForAccessibility="no" />
        <app.tonebrush.panel.ChipRows style="@style/Row" android:columnCount="3">
            <Button android:id="@+id/calibrate" style="@style/Control.Chip.Cell" android:text="@string/calibrate" />
            <Button android:id="@+id/player_save" style="@style/Control.Chip.Cell" android:text="@string/save_signal" />
            <Button android:id="@+id/player_remove" style="@style/Control.Chip.Cell" android:text="@string/disconnect" />
        </app.tonebrush.panel.ChipRows>
    </LinearLayout>
    <LinearLayout android:id="@+id/departed" style="@style/Column" />
</merge>
