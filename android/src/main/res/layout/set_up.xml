<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/set_up" style="@style/Column">
    <app.tonebrush.panel.LabelledRow style="@style/Row">
        <TextView style="@style/Text.Label" android:labelFor="@+id/player_name" android:text="@string/sound_name" />
        <app.tonebrush.panel.TypedField android:id="@+id/player_name" style="@style/Text.Field" android:layout_width="match_parent"
            android:layout_weight="0" android:layout_marginEnd="0dp" android:imeOptions="actionDone|flagNoFullscreen"
            android:inputType="textPersonName|textCapWords" android:maxLength="60" android:selectAllOnFocus="true" />
    </app.tonebrush.panel.LabelledRow>
    <TextView android:id="@+id/refusal" style="@style/Text.Warning" android:paddingTop="8dp" />

    <TextView style="@style/Text.Section" android:text="@string/plays_with" />
    <include layout="@layout/source_choices" />

    <TextView android:id="@+id/way_name" style="@style/Text.Section" />
    <TextView android:id="@+id/way_hint" style="@style/Text.Quiet" android:layout_marginBottom="8dp" />
    <LinearLayout android:id="@+id/tunes" style="@style/Column" />
    <Switch android:id="@+id/waits" style="@style/Control.Switch" android:text="@string/piece_waits" />
    <LinearLayout android:id="@+id/pulse_choices" style="@style/Column" />
    <include android:id="@+id/player_steps" layout="@layout/stepper" />
    <include android:id="@+id/player_octave" layout="@layout/stepper" />
    <Switch android:id="@+id/follows_chords" style="@style/Control.Switch" android:text="@string/follow_chords" />
    <app.tonebrush.panel.Fold android:id="@+id/instrument_fold" style="@style/Column" android:text="@string/player_instrument">
        <LinearLayout android:id="@+id/player_sounds" style="@style/Column">
            <GridLayout android:id="@+id/player_instruments" style="@style/Grid" android:columnCount="4" />
        </LinearLayout>
    </app.tonebrush.panel.Fold>

    <LinearLayout android:id="@+id/assistance" style="@style/Column">
        <TextView style="@style/Text.Section" android:text="@string/make_it_easier" />
        <LinearLayout android:id="@+id/less_effort_row" style="@style/Column">
            <TextView style="@style/Text" android:labelFor="@+id/less_effort" android:text="@string/less_effort" />
            <SeekBar android:id="@+id/less_effort" style="@style/Slider.Whole" android:max="10" />
        </LinearLayout>
        <TextView style="@style/Text" android:labelFor="@+id/tremor" android:text="@string/steady_tremor" />
        <SeekBar android:id="@+id/tremor" style="@style/Slider.Whole" android:max="10" />
        <TextView style="@style/Text" android:labelFor="@+id/twitches" android:text="@string/ignore_twitches" />
        <SeekBar android:id="@+id/twitches" style="@style/Slider.Whole" android:max="10" />
        <TextView style="@style/Text.Quiet" android:text="@string/assistance_hint" />
    </LinearLayout>

    <TextView style="@style/Text.Section" android:text="@string/latest_sitting" />
    <TextView android:id="@+id/sitting_summary" style="@style/Text.Quiet" android:lineSpacingMultiplier="1.15" />
    <Button android:id="@+id/export_sittings" style="@style/Control.Chip.Cell.Wide" android:layout_marginTop="4dp" />

    <app.tonebrush.panel.ChipRows style="@style/Row" android:layout_marginTop="16dp" android:columnCount="3">
        <Button android:id="@+id/advanced" style="@style/Control.Chip.Cell" android:text="@string/advanced" />
        <Button android:id="@+id/player_leave" style="@style/Control.Chip.Cell" android:text="@string/put_away" />
        <Button android:id="@+id/player_forget" style="@style/Control.Chip.Cell" android:text="@string/forget_player" />
    </app.tonebrush.panel.ChipRows>
    <TextView style="@style/Text.Hint" android:text="@string/put_away_hint" />
</LinearLayout>
