import android.annotation.TargetApi;
import android.view.WindowManager;

/** Never shipped. The build's SDK checks are run on it, to show that they refuse what they should. */
class SdkCanary {
    void newApi(WindowManager windows) {
        windows.getMaximumWindowMetrics();
    }

    @TargetApi(30)
    void guardedNewApi(WindowManager windows) {
        windows.getCurrentWindowMetrics();
    }

    void hiddenApi() {
        android.os.SystemProperties.get("ro.serialno");
    }

    @TargetApi(30)
    void guardedHiddenApi() {
        android.os.ServiceManager.getService("window");
    }
}
