package pcarp.api.mip;

/** Something that not every solver can do. */
public enum Capability {
  /** Variables may be continuous, so that a relaxation is a true one. */
  CONTINUOUS,
  /** It uses {@link MipTask#start}. */
  START,
  /** It uses {@link MipTask#rins}. */
  RINS,
  /** It returns soon after {@link MipTask#stopRequested}. */
  INTERRUPT
}
