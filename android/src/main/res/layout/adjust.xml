<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/adjust_panel" style="@style/Column">
    <TextView style="@style/Text.Section" android:paddingTop="0dp" android:text="@string/features" />
    <LinearLayout android:id="@+id/features" style="@style/Column" />

    <TextView style="@style/Text.Section" android:text="@string/routes" />
    <LinearLayout android:id="@+id/routes" style="@style/Column" />
    <TextView style="@style/Text.Hint" android:text="@string/routes_hint" />

    <TextView style="@style/Text.Section" android:text="@string/presets" />
    <LinearLayout style="@style/Row">
        <EditText android:id="@+id/preset_name" style="@style/Text.Field" android:hint="@string/sound_name"
            android:imeOptions="actionDone|flagNoFullscreen" android:inputType="textCapSentences" />
        <Button android:id="@+id/preset_save" style="@style/Control.Chip" android:text="@string/save_preset" />
    </LinearLayout>
    <LinearLayout style="@style/Row">
        <Button android:id="@+id/preset_reset" style="@style/Control.Chip.Shared" android:text="@string/reset_preset" />
        <Button android:id="@+id/preset_open" style="@style/Control.Chip.Shared" android:text="@string/open_file" />
        <Button android:id="@+id/preset_share" style="@style/Control.Chip.Shared" android:text="@string/share" />
    </LinearLayout>
    <LinearLayout android:id="@+id/saved_presets" style="@style/Column" />

    <LinearLayout android:id="@+id/wind_room" style="@style/Column">
        <TextView style="@style/Text.Section" android:text="@string/voice_heading" />
        <GridLayout android:id="@+id/voices" style="@style/Grid" android:columnCount="4" />
        <Button android:id="@+id/voice_record" style="@style/Control.Chip" android:layout_width="match_parent" />
        <Switch android:id="@+id/four_speakers" style="@style/Control.Switch" android:text="@string/four_speakers" />
    </LinearLayout>
</LinearLayout>
