package dev.ramsgate.engine.ram;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A supply, plant, tank or product in a flow network. Flows are shares of the plant's nominal rate. Products are served
 * in the order listed; then tanks are steered to their targets, the last first; and of two ways to do all that, the links listed first
 * are used.
 */
public final class FlowNode extends Description<FlowNode> {
    private final String name;
    private @Nullable Block block;
    private List<Link> links = List.of();
    private @Nullable Profile supply;
    private @Nullable Profile demand;
    private @Nullable Profile price;
    private @Nullable Tank tank;
    private List<String> needs = List.of();

    private FlowNode(String name) {
        this.name = name;
    }

    /** A junction that never fails and carries up to a hundred times the nominal rate. */
    public static FlowNode of(String name) {
        return new FlowNode(name);
    }

    /** Its equipment, which limits the flow in and out. The block's results go by the node's name. */
    public FlowNode withBlock(Block block) {
        return with(node -> node.block = block.withName(name));
    }

    public FlowNode withLinks(List<Link> links) {
        return with(node -> node.links = List.copyOf(links));
    }

    /** Makes it a source of at most this much. */
    public FlowNode withSupply(Profile supply) {
        return with(node -> node.supply = supply);
    }

    /** Makes it a product. */
    public FlowNode withDemand(Profile demand) {
        return with(node -> node.demand = demand);
    }

    /** A product's own price, in place of the model's. */
    public FlowNode withPrice(Profile price) {
        return with(node -> node.price = price);
    }

    public FlowNode withTank(Tank tank) {
        return with(node -> node.tank = tank);
    }

    /** It carries nothing while any of these nodes is down, though no flow passes between them. */
    public FlowNode withNeeds(List<String> nodes) {
        return with(node -> node.needs = List.copyOf(nodes));
    }

    public String name() {
        return name;
    }

    public Optional<Block> block() {
        return Optional.ofNullable(block);
    }

    public List<Link> links() {
        return links;
    }

    public Optional<Profile> supply() {
        return Optional.ofNullable(supply);
    }

    public Optional<Profile> demand() {
        return Optional.ofNullable(demand);
    }

    public Optional<Profile> price() {
        return Optional.ofNullable(price);
    }

    public Optional<Tank> tank() {
        return Optional.ofNullable(tank);
    }

    public List<String> needs() {
        return needs;
    }
}
