<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <TextView android:id="@+id/sing_about" style="@style/Text.Hint" android:layout_marginTop="0dp" />

        <LinearLayout android:id="@+id/sing_listening" style="@style/Row">
            <ProgressBar android:id="@+id/sing_meter" style="@style/Meter" android:importantForAccessibility="no" android:progressTint="@color/record" />
            <Button android:id="@+id/sing_stop" style="@style/Control.Chip" android:text="@string/stop_recording" />
        </LinearLayout>

        <LinearLayout android:id="@+id/sing_result" style="@style/Column" android:layout_marginBottom="12dp">
            <LinearLayout style="@style/Row">
                <TextView style="@style/Text.Quiet" android:text="@string/as_sung" />
                <SeekBar android:id="@+id/sing_tidiness" style="@style/Slider" android:contentDescription="@string/tidiness"
                    android:max="4" android:saveEnabled="false" />
                <TextView style="@style/Text.Quiet" android:text="@string/tidy" />
            </LinearLayout>
            <app.tonebrush.panel.ChipRows style="@style/Row">
                <Button android:id="@+id/sing_band" style="@style/Control.Chip.Cell" android:text="@string/add_band" />
            </app.tonebrush.panel.ChipRows>
        </LinearLayout>

        <LinearLayout android:id="@+id/sing_choices" style="@style/Column">
            <app.tonebrush.panel.ChipRows style="@style/Row">
                <Button android:id="@+id/sing_tune" style="@style/Control.Chip.Cell.Pictured" android:drawableTop="@drawable/icon_recording"
                    android:text="@string/sing_tune" />
                <Button android:id="@+id/sing_drums" style="@style/Control.Chip.Cell.Pictured" android:drawableTop="@drawable/icon_drum"
                    android:text="@string/sing_drums" />
            </app.tonebrush.panel.ChipRows>
            <include layout="@layout/play_along" />
            <Button android:id="@+id/recording" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_open"
                android:text="@string/sing_recording" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
