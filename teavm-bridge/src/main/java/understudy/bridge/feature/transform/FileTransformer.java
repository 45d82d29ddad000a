package understudy.bridge.feature.transform;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSExport;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.load.catalog.Catalogs;

/** Adds XML catalogs and folders, which the package has and the script for pages does without. */
public final class FileTransformer {
  private FileTransformer() {}

  @JSExport
  public static Transformer create(Settings settings) {
    return new Transformer(settings, FileTransformer::equip);
  }

  static void equip(Call call) {
    Host.Files files = call.host().getFiles();
    if (files != null) {
      call.folders = new HostFolders(files);
    }
    List<String> catalogs = new ArrayList<>();
    call.forEach("catalogs", (index, location) -> catalogs.add(Js.text(location.js())));
    if (!catalogs.isEmpty()) {
      call.job.loader().locateWith(new Catalogs(catalogs, call.job.loader()));
    }
  }
}
