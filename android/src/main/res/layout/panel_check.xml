<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <include android:id="@+id/check_speaker" layout="@layout/check_row" />
        <TextView android:id="@+id/check_speaker_result" style="@style/Text.Finding" />
        <LinearLayout android:id="@+id/check_question" style="@style/Row">
            <TextView style="@style/Text" android:layout_width="0dp" android:layout_weight="1" android:text="@string/check_question" android:textSize="14sp" />
            <Button android:id="@+id/check_heard" style="@style/Control.Chip" android:text="@string/check_yes" />
            <Button android:id="@+id/check_not_heard" style="@style/Control.Chip" android:text="@string/check_no" />
        </LinearLayout>
        <TextView android:id="@+id/check_advice" style="@style/Text.Finding" android:text="@string/check_advice" />

        <include android:id="@+id/check_touch" layout="@layout/check_row" />
        <app.tonebrush.check.TouchCheckView android:id="@+id/check_pad" android:layout_width="match_parent" android:layout_height="180dp"
            android:layout_marginEnd="48dp" android:layout_marginBottom="6dp" android:background="@drawable/well"
            android:contentDescription="@string/check_pad" />
        <TextView android:id="@+id/check_touch_result" style="@style/Text.Finding" android:accessibilityLiveRegion="none" />

        <include android:id="@+id/check_microphone" layout="@layout/check_row" />
        <TextView android:id="@+id/check_microphone_result" style="@style/Text.Finding" />

        <include android:id="@+id/check_bluetooth" layout="@layout/check_row" />
        <TextView android:id="@+id/check_bluetooth_result" style="@style/Text.Finding" />

        <TextView style="@style/Text.Hint" android:layout_marginTop="24dp" android:text="@string/check_report_hint" />
        <LinearLayout style="@style/Row">
            <Button android:id="@+id/check_read" style="@style/Control.Chip.Shared" android:text="@string/check_read" />
            <Button android:id="@+id/check_share" style="@style/Control.Chip.Shared" android:text="@string/check_share" />
        </LinearLayout>
        <TextView android:id="@+id/check_report" style="@style/Text.Hint" android:visibility="gone" />
    </LinearLayout>
</ScrollView>
