<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/options" style="@style/Column">
    <Switch android:id="@+id/count_in" style="@style/Control.Switch" android:text="@string/count_in" />

    <TextView style="@style/Text.Section" android:text="@string/keep_in_time" />
    <LinearLayout android:id="@+id/grids" style="@style/Column" />
    <TextView style="@style/Text.Hint" android:text="@string/keep_in_time_hint" />

    <TextView style="@style/Text.Section" android:text="@string/ceiling" />
    <LinearLayout android:id="@+id/ceilings" style="@style/Column" />
    <TextView style="@style/Text.Hint" android:text="@string/ceiling_hint" />

    <Button android:id="@+id/full_screen" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_full_screen"
        android:paddingStart="0dp" android:text="@string/full_screen" />

    <TextView style="@style/Text.Section" android:text="@string/midi_out" />
    <TextView android:id="@+id/no_midi_out" style="@style/Text.Quiet" android:text="@string/no_midi_out" />
    <LinearLayout android:id="@+id/midi_outs" style="@style/Column" />

    <TextView style="@style/Text.Section" android:text="@string/osc" />
    <TextView android:id="@+id/osc_status" style="@style/Text.Quiet" />
    <Switch android:id="@+id/osc_listen" style="@style/Control.Switch" android:text="@string/osc_listen" />
    <EditText android:id="@+id/osc_port" style="@style/Text.Field" android:layout_width="match_parent" android:hint="@string/osc_port"
        android:imeOptions="actionDone|flagNoFullscreen" android:inputType="number" android:saveEnabled="true" android:text="@string/usual_port" />
    <Switch android:id="@+id/osc_send" style="@style/Control.Switch" android:text="@string/osc_send" />
    <EditText android:id="@+id/osc_address" style="@style/Text.Field" android:layout_width="match_parent" android:hint="@string/osc_address"
        android:imeOptions="actionDone|flagNoFullscreen" android:inputType="textUri" android:saveEnabled="true" />
</LinearLayout>
