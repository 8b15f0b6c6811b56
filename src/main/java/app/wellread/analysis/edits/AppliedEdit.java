package app.wellread.analysis.edits;

import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import java.util.Set;

/**
 * An edit that fits its plate.
 *
 * @param index its place in the list of edits
 * @param groups the places in the report of the groups that it is about
 */
public record AppliedEdit(int index, Edit edit, Set<Integer> groups) {
  public boolean isAbout(Group group, Analyte analyte) {
    return groups.contains(group.number()) && edit.isAbout(analyte);
  }
}
