package dev.ramsgate.study.kinds.ram.input;

import dev.ramsgate.engine.units.Time;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("A supply, plant, tank or product. Flows are shares of the nominal rate. Products are served in the order listed.")
public record NodeInput(
        @Doc("Its equipment, which limits the flow in and out. Without any, it never fails.") @Nullable
        BlockInput block,

        @Doc("The nodes that it sends to. Of two ways to deliver, the one listed first is used.") @Default("[]")
        List<StreamInput> feeds,

        @Doc(
                "The most that enters the network here. A node that nothing feeds supplies what its block can carry, or else 1.")
        @Nullable
        ProfileInput supply,

        @Doc("Makes it a product. The network's one end needs none, and takes the analysis's `demand`.") @Nullable
        ProfileInput demand,

        @Doc("This product's own price.") @Nullable ProfileInput price,

        @Doc("Storage, which fills from spare capacity upstream and drains to cover a shortfall.") @Nullable
        TankInput tank,

        @Doc("Nodes without which it stops, though no flow passes between them.") @Default("[]")
        List<String> needs,

        Origin origin) {

    public record StreamInput(
            @Doc("The node.") @Shorthand String to,

            @Doc("The most that it can carry.") @Must(Must.Be.POSITIVE) @Nullable
            Double limit,

            @Doc("It always takes this share of the output, so the node slows down if this stream is held up.")
            @Must(Must.Be.POSITIVE_SHARE)
            @Nullable
            Double yield) {}

    public record TankInput(
            @Doc("Its volume, as a time of flow at the nominal rate.") @Shorthand @Must(Must.Be.POSITIVE)
            Time holds,

            @Doc("The level that it is kept at. The room above is used only to keep another product flowing.")
            @Must(Must.Be.SHARE)
            @Default("1")
            double level,

            @Doc("How full it starts; by default at `level`.") @Must(Must.Be.SHARE) @Nullable
            Double initial,

            @Doc("The fastest that it may refill, as a share of the nominal rate.")
            @Must(Must.Be.NOT_NEGATIVE)
            @Nullable
            Double refill) {}
}
