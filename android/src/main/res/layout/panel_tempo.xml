<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <include android:id="@+id/tempo_value" layout="@layout/stepper" />
        <TextView android:id="@+id/refusal" style="@style/Text.Warning" android:paddingBottom="8dp" />
        <LinearLayout style="@style/Row">
            <TextView style="@style/Text.Quiet" android:text="@string/slow" />
            <SeekBar android:id="@+id/tempo_slider" style="@style/Slider" android:contentDescription="@string/tempo"
                android:max="240" android:min="40" android:saveEnabled="false" />
            <TextView style="@style/Text.Quiet" android:text="@string/fast" />
        </LinearLayout>

        <app.tonebrush.panel.ChipRows style="@style/Row">
            <Button android:id="@+id/tempo_tap" style="@style/Control.Chip.Cell" android:text="@string/tap_tempo" />
        </app.tonebrush.panel.ChipRows>

        <TextView android:id="@+id/tempo_swing_label" style="@style/Text.Hint" android:layout_marginBottom="0dp"
            android:importantForAccessibility="no" />
        <SeekBar android:id="@+id/tempo_swing" style="@style/Slider.Whole" android:contentDescription="@string/swing"
            android:max="75" android:min="50" />

        <TextView style="@style/Text.Hint" android:text="@string/metre" />
        <LinearLayout android:id="@+id/tempo_metres" style="@style/Column" android:layout_marginBottom="8dp" />
        <include android:id="@+id/tempo_pickup" layout="@layout/stepper" />
        <TextView style="@style/Text.Quiet" android:text="@string/pickup_hint" />
    </LinearLayout>
</ScrollView>
