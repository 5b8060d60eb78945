<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="page">#FF111113</color>
    <color name="card">#FF212225</color>
    <bool name="light">false</bool>

    <style name="Framecap.Base" parent="android:Theme.Material.NoActionBar" />
</resources>
