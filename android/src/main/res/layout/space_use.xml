<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column" android:paddingTop="6dp"
    android:paddingEnd="8dp" android:paddingBottom="6dp">
    <LinearLayout style="@style/Row">
        <app.tonebrush.library.ThumbnailView android:id="@+id/space_thumbnail" android:layout_width="80dp" android:layout_height="52dp"
            android:layout_marginEnd="12dp" android:background="@drawable/well" android:padding="8dp" />
        <LinearLayout style="@style/Column" android:layout_width="0dp" android:layout_weight="1" android:layout_marginEnd="8dp">
            <TextView android:id="@+id/space_name" style="@style/Text.Title" android:maxLines="3" android:singleLine="false"
                android:textSize="15sp" />
            <TextView android:id="@+id/space_detail" style="@style/Text.Quiet" />
        </LinearLayout>
        <Button android:id="@+id/space_ask" style="@style/Control.Chip" android:minWidth="88dp" />
    </LinearLayout>
    <LinearLayout android:id="@+id/space_question" style="@style/Row" android:visibility="gone">
        <Button android:id="@+id/space_delete" style="@style/Control.Chip" android:text="@string/delete_for_good" android:textColor="@color/warning" />
        <TextView style="@style/Text.Warning" android:layout_marginStart="8dp" android:text="@string/space_question" android:visibility="visible" />
    </LinearLayout>
</LinearLayout>
