<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <TextView android:id="@+id/backing_about" style="@style/Text.Hint" android:layout_marginTop="0dp" />

        <LinearLayout android:id="@+id/backing_taping" style="@style/Row">
            <ProgressBar android:id="@+id/backing_meter" style="@style/Meter" android:importantForAccessibility="no" android:progressTint="@color/record" />
            <Button android:id="@+id/backing_stop" style="@style/Control.Chip" android:text="@string/stop_recording" />
        </LinearLayout>

        <LinearLayout android:id="@+id/backing_sources" style="@style/Row">
            <Button android:id="@+id/backing_open" style="@style/Control.Chip.Shared" android:text="@string/open_file" />
            <Button android:id="@+id/backing_record" style="@style/Control.Chip.Shared" android:text="@string/use_microphone" />
        </LinearLayout>

        <include layout="@layout/play_along" />

        <LinearLayout android:id="@+id/backing_controls" style="@style/Column">
            <LinearLayout android:id="@+id/backing_all" style="@style/Column" />
            <TextView android:id="@+id/backing_beat" style="@style/Text.Hint" />
            <app.tonebrush.panel.ChipRows style="@style/Row">
                <Button android:id="@+id/backing_follow" style="@style/Control.Chip.Cell" android:text="@string/follow_recording" />
            </app.tonebrush.panel.ChipRows>
            <LinearLayout style="@style/Row">
                <TextView style="@style/Text.Label" android:labelFor="@+id/backing_level" android:text="@string/level" />
                <SeekBar android:id="@+id/backing_level" style="@style/Slider" android:max="200" android:saveEnabled="false" />
                <Button android:id="@+id/backing_remove" style="@style/Control.Link" android:text="@string/remove_recording" />
            </LinearLayout>
            <TextView android:id="@+id/refusal" style="@style/Text.Warning" android:paddingBottom="8dp" />
            <include android:id="@+id/backing_speed" layout="@layout/stepper" />
            <include android:id="@+id/backing_pitch" layout="@layout/stepper" />
            <include android:id="@+id/backing_start" layout="@layout/stepper" />
            <include android:id="@+id/backing_from" layout="@layout/stepper" />
            <include android:id="@+id/backing_to" layout="@layout/stepper" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
