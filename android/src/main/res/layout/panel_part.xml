<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout android:id="@+id/part_content" style="@style/PanelContent">
        <LinearLayout style="@style/Row" android:layout_marginBottom="4dp">
            <EditText android:id="@+id/part_name" style="@style/Text.Field" android:layout_marginEnd="0dp" android:hint="@string/part_name_hint"
                android:imeOptions="actionDone|flagNoFullscreen" android:inputType="textCapSentences" android:selectAllOnFocus="true" />
        </LinearLayout>
        <app.tonebrush.look.ButtonGrid style="@style/Grid">
            <Button android:id="@+id/part_select" style="@style/Control.Action" android:contentDescription="@string/part_select_spoken"
                android:drawableTop="@drawable/icon_select" android:text="@string/select" />
            <Button android:id="@+id/part_hide" style="@style/Control.Action" />
            <Button android:id="@+id/part_lock" style="@style/Control.Action" />
            <Button android:id="@+id/part_mixer" style="@style/Control.Action" android:drawableTop="@drawable/icon_mixer" android:text="@string/mixer" />
            <Button android:id="@+id/part_remove" style="@style/Control.Action" android:drawableTop="@drawable/icon_clear" android:text="@string/remove" />
        </app.tonebrush.look.ButtonGrid>

        <LinearLayout style="@style/Row">
            <TextView style="@style/Text.Hint" android:layout_width="0dp" android:layout_weight="1" android:accessibilityHeading="true"
                android:text="@string/part_sound" />
            <Button android:id="@+id/part_edit_sound" style="@style/Control.Chip" android:text="@string/edit_sound" />
        </LinearLayout>
        <app.tonebrush.look.ButtonGrid android:id="@+id/part_sounds" style="@style/Grid" />
    </LinearLayout>
</ScrollView>
