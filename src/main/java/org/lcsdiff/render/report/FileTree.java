package org.lcsdiff.render.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.render.Sink;

/** A folder of the page's index, or a commit. What it holds stays in the order of the page. */
final class FileTree {
  /** Browsers limit how deep elements nest. The rest of a deeper path is shown as one name. */
  private static final int DEEPEST = 32;

  private final String name;

  /** The anchor of a commit, or nothing. */
  private final String id;

  /** Set for a leaf. */
  private final @Nullable HtmlFile file;

  private final List<FileTree> children = new ArrayList<>();
  private final Map<String, FileTree> folders = new HashMap<>();

  FileTree() {
    this("", "", null);
  }

  private FileTree(String name, String id, @Nullable HtmlFile file) {
    this.name = name;
    this.id = id;
    this.file = file;
  }

  /** Returns the tree for the commit's files. */
  FileTree addCommit(String subject, String anchor) {
    FileTree commit = new FileTree(subject, anchor, null);
    children.add(commit);
    return commit;
  }

  void addAtTop(String title, HtmlFile added) {
    children.add(new FileTree(title, "", added));
  }

  void add(String path, HtmlFile added) {
    String[] names = path.split("/", DEEPEST);
    FileTree folder = this;
    for (int i = 0; i < names.length - 1; i++) {
      folder = folder.folder(names[i]);
    }
    folder.addAtTop(names[names.length - 1], added);
  }

  private FileTree folder(String folderName) {
    FileTree folder = folders.get(folderName);
    if (folder == null) {
      folder = new FileTree(folderName, "", null);
      folders.put(folderName, folder);
      children.add(folder);
    }
    return folder;
  }

  void write(Sink out) {
    for (FileTree child : children) {
      if (child.file != null) {
        child.file.writeEntry(out, child.name);
      } else if (child.id.isEmpty()) {
        child.writeFolder(out);
      } else {
        out.put("<a class=\"commit\" href=\"#").put(child.id).put("\">");
        HtmlText.words(out, child.name).put("</a>\n");
        child.write(out);
      }
    }
  }

  /** Writes a folder. A chain of folders that each hold only the next one shares a row. */
  private void writeFolder(Sink out) {
    StringBuilder path = new StringBuilder(name);
    FileTree last = this;
    while (last.children.size() == 1 && last.folders.size() == 1) {
      last = last.children.get(0);
      path.append('/').append(last.name);
    }
    HtmlText.words(out.put("<details open><summary>"), path + "/").put("</summary>\n");
    last.write(out);
    out.put("</details>\n");
  }
}
