package org.champ.report.internal.subject;

import org.champ.analysis.AdmissiblePartition;

/** A number that a partition on a network has. It is NaN where it is undefined. */
public enum Measure {
    COMMUNITIES,
    LARGE_COMMUNITIES,
    NEIGHBOUR_AMI,
    LABEL_AMI;

    double of(AdmissiblePartition partition) {
        return switch (this) {
            case COMMUNITIES -> partition.partition().communityCount();
            case LARGE_COMMUNITIES -> partition.largeCommunityCount();
            case NEIGHBOUR_AMI -> partition.neighbourAmi().orElse(Double.NaN);
            case LABEL_AMI -> partition.labelAmi().orElse(Double.NaN);
        };
    }
}
