<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/adjust_panel" style="@style/Column"
    android:layout_height="match_parent" android:accessibilityPaneTitle="@string/adjust" android:background="@drawable/panel"
    android:defaultFocusHighlightEnabled="false" android:focusableInTouchMode="true">
    <LinearLayout style="@style/Row" android:paddingStart="16dp" android:paddingEnd="4dp">
        <TextView style="@style/Text.Title" android:layout_width="0dp" android:layout_weight="1" android:text="@string/adjust" />
        <Button android:id="@+id/adjust_player" style="@style/Control.Chip" />
        <Button android:id="@+id/adjust_done" style="@style/Control.Link" android:text="@string/done" />
    </LinearLayout>
    <ScrollView style="@style/Scroller">
        <LinearLayout style="@style/Column" android:paddingStart="10dp" android:paddingEnd="10dp" android:paddingBottom="12dp">
            <TextView style="@style/Text.Small.Heading" android:paddingTop="0dp" android:text="@string/features" />
            <TextView android:id="@+id/no_features" style="@style/Text.Quiet" android:padding="8dp" android:text="@string/no_features" />
            <LinearLayout android:id="@+id/features" style="@style/Column" />

            <TextView style="@style/Text.Small.Heading" android:text="@string/routes" />
            <LinearLayout android:id="@+id/routes" style="@style/Column" />

            <TextView style="@style/Text.Small.Heading" android:text="@string/presets" />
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
                <TextView style="@style/Text.Small.Heading" android:text="@string/voice_heading" />
                <GridLayout android:id="@+id/voices" android:layout_width="match_parent" android:layout_height="wrap_content" android:columnCount="4" />
                <Button android:id="@+id/voice_record" style="@style/Control.Chip" android:layout_width="match_parent" />
                <Switch android:id="@+id/four_speakers" style="@style/Control.Switch" android:paddingStart="8dp" android:text="@string/four_speakers" />
            </LinearLayout>

            <TextView style="@style/Text.Small.Heading" android:text="@string/osc" />
            <TextView android:id="@+id/osc_status" style="@style/Text.Quiet" android:paddingStart="8dp" />
            <Switch android:id="@+id/osc_listen" style="@style/Control.Switch" android:paddingStart="8dp" android:text="@string/osc_listen" />
            <EditText android:id="@+id/osc_port" style="@style/Text.Field" android:layout_width="match_parent" android:hint="@string/osc_port"
                android:imeOptions="actionDone|flagNoFullscreen" android:inputType="number" android:saveEnabled="true" android:text="@string/usual_port" />
            <Switch android:id="@+id/osc_send" style="@style/Control.Switch" android:paddingStart="8dp" android:text="@string/osc_send" />
            <EditText android:id="@+id/osc_address" style="@style/Text.Field" android:layout_width="match_parent" android:hint="@string/osc_address"
                android:imeOptions="actionDone|flagNoFullscreen" android:inputType="textUri" android:saveEnabled="true" />
        </LinearLayout>
    </ScrollView>
</LinearLayout>
