<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/Column">
        <LinearLayout android:id="@+id/more_menu" style="@style/PanelContent">
            <Button android:id="@+id/more_share" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_share" android:text="@string/share" />
            <Button android:id="@+id/more_mixer" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_mixer" android:text="@string/mixer" />
            <Button android:id="@+id/more_sing" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_recording" android:text="@string/sing_it_in" />
            <Button android:id="@+id/more_band" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_band" android:text="@string/band" />
            <Button android:id="@+id/more_simple" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_simple" android:text="@string/simple_mode" />
            <Button android:id="@+id/more_open" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_open" android:text="@string/open_file" />
            <Button android:id="@+id/more_notation" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_notation" android:text="@string/notation" />
            <Button android:id="@+id/more_versions" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_versions" android:text="@string/versions" />
            <Button android:id="@+id/more_clear" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_clear" android:text="@string/clear" />
            <Button android:id="@+id/more_settings" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_settings" android:text="@string/settings" />
            <Button android:id="@+id/more_how_to" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_lessons" android:text="@string/how_to" />
            <Button android:id="@+id/more_credits" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_credits" android:text="@string/credits" />
            <Button android:id="@+id/more_exit" style="@style/Control.MenuItem" android:drawableStart="@drawable/icon_exit" android:text="@string/exit" />
        </LinearLayout>

        <include layout="@layout/how_to" />
    </LinearLayout>
</ScrollView>
