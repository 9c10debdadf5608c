<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/sources" style="@style/Scroller" android:background="@drawable/panel">
    <LinearLayout style="@style/Column" android:paddingStart="12dp" android:paddingEnd="12dp" android:paddingBottom="12dp">
        <TextView android:id="@+id/players_heading" style="@style/Text.Small.Heading" android:text="@string/playing_with" />
        <LinearLayout android:id="@+id/players" style="@style/Column" />
        <LinearLayout android:id="@+id/departed" style="@style/Column" />

        <TextView style="@style/Text.Small.Heading" android:text="@string/nearby" />
        <LinearLayout android:id="@+id/nearby" style="@style/Column" />
        <TextView android:id="@+id/bluetooth_advice" style="@style/Text.Quiet" android:accessibilityLiveRegion="polite"
            android:paddingStart="16dp" android:paddingTop="4dp" android:paddingEnd="8dp" android:paddingBottom="4dp" />
        <Button android:id="@+id/bluetooth_action" style="@style/Control.Chip" android:layout_marginStart="12dp" />

        <TextView style="@style/Text.Small.Heading" android:text="@string/no_strap" />
        <LinearLayout android:id="@+id/source_tablet" style="@style/Source">
            <TextView style="@style/Text" android:text="@string/this_tablet" />
            <TextView style="@style/Text.Small" android:text="@string/this_tablet_hint" />
        </LinearLayout>
        <LinearLayout android:id="@+id/source_pad" style="@style/Source">
            <TextView style="@style/Text" android:text="@string/touch_pad" />
            <TextView style="@style/Text.Small" android:text="@string/touch_pad_hint" />
        </LinearLayout>
        <LinearLayout android:id="@+id/source_recording" style="@style/Source">
            <TextView style="@style/Text" android:text="@string/a_recording" />
            <TextView style="@style/Text.Small" android:text="@string/a_recording_hint" />
        </LinearLayout>
        <LinearLayout android:id="@+id/recordings" style="@style/Column" android:paddingStart="8dp" android:paddingEnd="8dp"
            android:visibility="gone">
            <Button android:id="@+id/open_signal" style="@style/Control.Chip" android:layout_width="match_parent" android:text="@string/open_file" />
            <TextView style="@style/Text.Small" android:padding="8dp" android:text="@string/samples" />
            <LinearLayout android:id="@+id/samples" style="@style/Column" />
        </LinearLayout>
        <LinearLayout android:id="@+id/source_remote" style="@style/Source">
            <TextView style="@style/Text" android:text="@string/senses_remote" />
            <TextView style="@style/Text.Small" android:text="@string/remote_hint" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
