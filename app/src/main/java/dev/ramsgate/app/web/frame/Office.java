package dev.ramsgate.app.web.frame;

import java.util.ArrayDeque;
import java.util.Deque;

/** What the pages share. */
public final class Office {
    private final Settings settings;
    private final Folder folder;
    private final PlantStore plant;
    private final Access access;
    private final Deque<Runnable> closers = new ArrayDeque<>();

    public Office(Settings settings, Folder folder, PlantStore plant, Access access) {
        this.settings = settings;
        this.folder = folder;
        this.plant = plant;
        this.access = access;
        folder.share(plant);
        plant.start();
        closers.push(plant::close);
    }

    public Settings settings() {
        return settings;
    }

    public Folder folder() {
        return folder;
    }

    public PlantStore plant() {
        return plant;
    }

    public Access access() {
        return access;
    }

    /** Something to do when the workbench stops, such as ending a thread. */
    public void onClose(Runnable closer) {
        closers.push(closer);
    }

    public void close() {
        closers.forEach(Runnable::run);
        closers.clear();
    }
}
