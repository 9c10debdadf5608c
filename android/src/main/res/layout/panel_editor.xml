<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <LinearLayout style="@style/Row">
            <EditText android:id="@+id/editor_name" style="@style/Text.Field" android:hint="@string/sound_name"
                android:imeOptions="actionDone|flagNoFullscreen" android:inputType="textCapSentences" android:selectAllOnFocus="true" />
            <Button android:id="@+id/editor_hear" style="@style/Control.Chip" android:text="@string/hear" />
        </LinearLayout>
        <TextView android:id="@+id/editor_about" style="@style/Text.Hint" />
        <app.tonebrush.sounds.PortraitView android:id="@+id/editor_portrait" style="@style/Graph" android:layout_height="84dp"
            android:focusable="false" android:importantForAccessibility="no" />

        <LinearLayout android:id="@+id/editor_sampler" style="@style/Column">
            <app.tonebrush.sounds.SampleView android:id="@+id/sampler_wave" style="@style/Graph" android:layout_height="132dp"
                android:contentDescription="@string/waveform" />
            <LinearLayout android:id="@+id/sampler_pages" style="@style/Column" />
            <Switch android:id="@+id/sampler_loop" style="@style/Control.Switch" android:text="@string/sample_is_looped" />
            <include android:id="@+id/sampler_root" layout="@layout/stepper" />
            <TextView android:id="@+id/refusal" style="@style/Text.Warning" />
        </LinearLayout>
        <LinearLayout android:id="@+id/editor_additive" style="@style/Column">
            <app.tonebrush.sounds.BarsView android:id="@+id/editor_bars" style="@style/Graph" android:contentDescription="@string/harmonics" />
            <app.tonebrush.sounds.EnvelopeView android:id="@+id/editor_envelope" style="@style/Graph" android:contentDescription="@string/envelope" />
        </LinearLayout>
        <LinearLayout android:id="@+id/editor_knobs" style="@style/Column" />
        <LinearLayout android:id="@+id/editor_fits" style="@style/Row">
            <Button android:id="@+id/editor_as_tone" style="@style/Control.Chip.Shared" android:text="@string/as_tone" />
            <Button android:id="@+id/editor_as_string" style="@style/Control.Chip.Shared" android:text="@string/as_string" />
        </LinearLayout>
        <Button android:id="@+id/editor_presets" style="@style/Control.Chip" android:layout_width="match_parent" android:text="@string/more_presets" />

        <LinearLayout style="@style/Row">
            <GridLayout android:id="@+id/editor_inks" android:layout_width="0dp" android:layout_height="wrap_content"
                android:layout_weight="1" android:columnCount="4" />
            <Button android:id="@+id/editor_delete" style="@style/Control.Link" android:text="@string/delete" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
