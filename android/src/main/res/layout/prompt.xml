<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/prompt" style="@style/Scroller" android:layout_width="340dp"
    android:layout_gravity="center" android:background="@drawable/notice" android:elevation="8dp" android:visibility="gone">
    <LinearLayout style="@style/Column" android:gravity="center_horizontal" android:paddingStart="20dp" android:paddingTop="16dp"
        android:paddingEnd="20dp" android:paddingBottom="4dp">
        <TextView android:id="@+id/prompt_name" style="@style/Text.Quiet" />
        <TextView android:id="@+id/prompt_count" style="@style/Text" android:gravity="center" android:textColor="@color/accent" android:textSize="48dp" />
        <TextView android:id="@+id/prompt_text" style="@style/Text" android:layout_marginBottom="8dp"
            android:accessibilityLiveRegion="assertive" android:gravity="center" android:textSize="18sp" />
        <LinearLayout android:id="@+id/prompt_kinds" style="@style/Column" />
        <LinearLayout android:id="@+id/prompt_channels" style="@style/Column" />
        <LinearLayout android:id="@+id/prompt_rate_row" style="@style/Row">
            <EditText android:id="@+id/prompt_rate" style="@style/Text" android:layout_width="0dp" android:layout_weight="1"
                android:layout_marginEnd="8dp" android:background="@drawable/well" android:hint="@string/rate_hint"
                android:imeOptions="actionDone|flagNoFullscreen" android:importantForAutofill="no"
                android:inputType="numberDecimal" android:minHeight="48dp" android:paddingStart="14dp" />
            <Button android:id="@+id/prompt_ok" style="@style/Control.Chip" android:text="@string/play" />
        </LinearLayout>
        <Button android:id="@+id/prompt_again" style="@style/Control.Link" android:text="@string/calibrate" />
        <Button android:id="@+id/prompt_cancel" style="@style/Control.Link" />
    </LinearLayout>
</ScrollView>
