<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column" android:background="@drawable/panel"
    android:padding="@dimen/card_padding">
    <LinearLayout android:id="@+id/card_head" style="@style/Row" android:layout_marginBottom="@dimen/card_gap">
        <ImageView android:id="@+id/card_picture" android:layout_width="@dimen/card_picture_size" android:layout_height="@dimen/card_picture_size"
            android:layout_marginEnd="8dp" android:importantForAccessibility="no" />
        <LinearLayout style="@style/Column">
            <TextView android:id="@+id/card_name" style="@style/Text.Fitted" android:layout_height="26dp" android:accessibilityHeading="true"
                android:autoSizeMaxTextSize="19sp" android:autoSizeMinTextSize="12dp" android:fontFamily="sans-serif-medium" android:maxLines="1" />
            <TextView android:id="@+id/card_source" style="@style/Text.Fitted" android:layout_height="20dp" android:autoSizeMaxTextSize="14sp"
                android:maxLines="1" android:textColor="@color/quiet_text" />
        </LinearLayout>
    </LinearLayout>
    <FrameLayout android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1">
        <FrameLayout android:id="@+id/card_face" android:layout_width="match_parent" android:layout_height="match_parent" />
        <TextView android:id="@+id/card_advice" style="@style/Text.Warning" android:background="@color/bars" android:paddingBottom="8dp" />
    </FrameLayout>
    <LinearLayout android:id="@+id/card_buttons" style="@style/Row" android:layout_marginTop="6dp">
        <Button android:id="@+id/card_way" style="@style/Control.Chip.OnCard" android:layout_weight="4"
            android:drawableEnd="@drawable/icon_expand" android:drawableTint="@color/chip_text" android:paddingEnd="8dp" />
        <Button android:id="@+id/card_set_up" style="@style/Control.Chip.OnCard" android:layout_weight="3" android:text="@string/set_up" />
    </LinearLayout>
</LinearLayout>
