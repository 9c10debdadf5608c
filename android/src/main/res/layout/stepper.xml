<?xml version="1.0" encoding="utf-8"?>
<app.tonebrush.panel.LabelledRow xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Row" android:layout_marginBottom="8dp">
    <TextView android:id="@+id/stepper_label" style="@style/Text.Label" />
    <LinearLayout style="@style/Row" android:background="@drawable/well">
        <ImageButton android:id="@+id/stepper_down" style="@style/Control" android:scaleType="center" android:src="@drawable/icon_minus" />
        <app.tonebrush.panel.TypedField android:id="@+id/stepper_value" style="@style/Text" android:layout_width="0dp" android:layout_weight="1"
            android:background="@null" android:gravity="center" android:imeOptions="actionDone|flagNoFullscreen"
            android:importantForAutofill="no" android:inputType="text|textNoSuggestions" android:minHeight="48dp"
            android:saveEnabled="false" android:selectAllOnFocus="true" android:textSize="16sp" />
        <TextView android:id="@+id/stepper_reading" style="@style/Text" android:layout_width="0dp" android:layout_weight="1"
            android:accessibilityLiveRegion="polite" android:gravity="center" android:textSize="16sp" android:visibility="gone" />
        <ImageButton android:id="@+id/stepper_up" style="@style/Control" android:scaleType="center" android:src="@drawable/icon_plus" />
    </LinearLayout>
</app.tonebrush.panel.LabelledRow>
