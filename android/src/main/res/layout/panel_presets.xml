<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/PanelContent" android:layout_height="match_parent">
    <LinearLayout style="@style/Row" android:layout_marginBottom="8dp">
        <EditText android:id="@+id/presets_search" style="@style/Text.Field" android:layout_marginEnd="0dp" android:hint="@string/find_preset"
            android:imeOptions="actionSearch|flagNoFullscreen" android:inputType="text" />
    </LinearLayout>
    <TextView android:id="@+id/presets_none" style="@style/Text.Hint" android:text="@string/no_such_preset" />
    <ListView android:id="@+id/presets_list" android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1"
        android:choiceMode="singleChoice" android:divider="@null" android:fadeScrollbars="false" android:saveEnabled="false" />
    <Button android:id="@+id/presets_take" style="@style/Control.Chip" android:layout_width="match_parent" android:layout_marginTop="8dp"
        android:ellipsize="end" />
</LinearLayout>
