<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <TextView android:id="@+id/mixer_empty" style="@style/Text.Hint" android:text="@string/mixer_empty" />
        <LinearLayout android:id="@+id/mixer_whole" style="@style/Column" android:layout_marginBottom="10dp">
            <LinearLayout style="@style/Row">
                <TextView style="@style/Text" android:fontFamily="sans-serif-medium" android:importantForAccessibility="no"
                    android:text="@string/master" />
                <SeekBar android:id="@+id/mixer_master" style="@style/Slider" android:contentDescription="@string/master" android:max="36"
                    android:saveEnabled="false" />
                <TextView android:id="@+id/mixer_master_value" style="@style/Text.Quiet" android:gravity="end"
                    android:importantForAccessibility="no" android:minEms="3" />
            </LinearLayout>
            <app.tonebrush.panel.MeterView android:id="@+id/mixer_meter" style="@style/PeakMeter" android:layout_height="8dp" />
            <TextView android:id="@+id/mixer_no_reverb" style="@style/Text.Hint" android:text="@string/mixer_no_reverb" />
        </LinearLayout>
        <LinearLayout android:id="@+id/mixer_strips" style="@style/Column" />
    </LinearLayout>
</ScrollView>
