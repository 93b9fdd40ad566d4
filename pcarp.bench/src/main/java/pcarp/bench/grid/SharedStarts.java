package pcarp.bench.grid;

import java.util.ArrayList;
import java.util.List;
import pcarp.bench.campaign.CampaignMethod;

/**
 * Lets a preset's chains go on from the runs of the method that is their head. RINS and its control
 * must go on from one plan, and a second e-rf-na need not end at the same.
 */
final class SharedStarts {
  private SharedStarts() {}

  /**
   * The named methods, each chain with its start.
   *
   * @param drafts the same methods before their defaults were filled in, which may differ between a
   *     chain and its head
   */
  static List<CampaignMethod> link(List<CampaignMethod> drafts, List<CampaignMethod> named) {
    List<CampaignMethod> linked = new ArrayList<>(named);
    for (int chain = 0; chain < drafts.size(); chain++) {
      for (int earlier = 0; earlier < chain; earlier++) {
        if (isHead(drafts.get(earlier), drafts.get(chain))) {
          linked.set(chain, named.get(chain).withStart(named.get(earlier)));
        }
      }
    }
    return linked;
  }

  private static boolean isHead(CampaignMethod method, CampaignMethod chain) {
    return method.strategy().equals(chain.head())
        && method.model().equals(chain.model())
        && method.solver().equals(chain.solver());
  }
}
