<?xml version="1.0" encoding="utf-8"?>
<!-- fitsSystemWindows turns the insets into padding: from Android 15 the window is always edge to edge. -->
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/page"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:clipToPadding="false"
    android:fitsSystemWindows="true">

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="vertical"
        android:padding="16dp">

        <TextView
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:layout_marginStart="4dp"
            android:layout_marginTop="16dp"
            android:text="@string/app_name"
            android:textAppearance="@android:style/TextAppearance.Material.Headline" />

        <LinearLayout style="@style/Card">

            <TextView
                android:id="@+id/state"
                style="@style/Card.Title" />

            <TextView
                android:id="@+id/session"
                style="@style/Card.Text" />

            <Button
                android:id="@+id/stop"
                style="@style/Card.Button"
                android:text="@string/action_stop" />
        </LinearLayout>

        <LinearLayout style="@style/Card">

            <TextView
                android:id="@+id/waiting"
                style="@style/Card.Title" />

            <TextView
                style="@style/Card.Text"
                android:text="@string/waiting_hint" />

            <Button
                android:id="@+id/clear"
                style="@style/Card.Button"
                android:text="@string/action_clear" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
