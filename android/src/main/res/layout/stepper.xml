<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Row" android:layout_marginBottom="8dp">
    <TextView android:id="@+id/stepper_label" style="@style/Text.Label" />
    <LinearLayout style="@style/Row" android:background="@drawable/well">
        <ImageButton android:id="@+id/stepper_down" style="@style/Control" android:scaleType="center" android:src="@drawable/icon_minus" />
        <EditText android:id="@+id/stepper_value" style="@style/Text" android:layout_width="0dp" android:layout_weight="1"
            android:background="@null" android:gravity="center" android:imeOptions="actionDone|flagNoFullscreen"
            android:importantForAutofill="no" android:inputType="text|textNoSuggestions" android:minHeight="48dp"
            android:saveEnabled="false" android:selectAllOnFocus="true" android:textSize="16sp" />
        <ImageButton android:id="@+id/stepper_up" style="@style/Control" android:scaleType="center" android:src="@drawable/icon_plus" />
    </LinearLayout>
</LinearLayout>
