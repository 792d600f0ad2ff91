package dev.ramsgate.app.web.frame;

import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.intake.TableFolder;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.data.text.TextDecoder;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.run.Enclosure;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.run.Study;
import dev.ramsgate.study.run.StudyLoader;
import dev.ramsgate.study.run.StudyOptions;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The folder that is served. A study is named by its path within it, with forward slashes. */
public final class Folder {
    private static final int DEEPEST = 6;
    private static final Pattern YAML = Pattern.compile("(?i).*\\.ya?ml");
    private static final Pattern STUDY = Pattern.compile("(?m)^\\W{0,2}ramsgate\\W?\\s*:");
    private static final int HEAD = 65_536;
    private static final int LONGEST_NAME = 255;

    /** {@code version} is the hash of the file as it was read. */
    public record StudyText(String name, String text, String version) {}

    /** Somebody else has saved the study since it was read. */
    public static final class Conflict extends RuntimeException {
        private final transient StudyText theirs;

        Conflict(StudyText theirs) {
            super(theirs.name() + " was changed by somebody else");
            this.theirs = theirs;
        }

        public StudyText theirs() {
            return theirs;
        }
    }

    private final Enclosure enclosure;
    private final Hashes hashes = new Hashes();
    private volatile Supplier<Optional<Plant>> records = Optional::empty;

    public Folder(Settings settings) {
        this(settings.folder(), settings.database());
    }

    public Folder(Path root, String database) {
        Place place = Place.of(root.toString());
        if (!Files.isDirectory(root)) {
            throw new BadInputException(place, "this is no folder; name one that exists, even if it is empty");
        }
        try {
            enclosure = new Enclosure(root.toRealPath(), database);
        } catch (IOException unreadable) {
            throw new BadInputException(place, "the folder cannot be opened (" + unreadable.getMessage() + ")");
        }
    }

    /** Lets studies use the records that the pages hold, and not read a second copy. */
    void share(PlantStore plant) {
        records = plant::latest;
    }

    public Enclosure enclosure() {
        return enclosure;
    }

    public String name() {
        return String.valueOf(Objects.requireNonNullElse(enclosure.root().getFileName(), enclosure.root()));
    }

    /** Where the workbench keeps its own files, such as earlier runs. No study can read there, and git leaves it out. */
    public Path own(String name) throws IOException {
        Path own = Files.createDirectories(enclosure.root().resolve(".ramsgate"));
        if (!Files.exists(own.resolve(".gitignore"))) {
            Files.writeString(own.resolve(".gitignore"), "*\n");
        }
        return Files.createDirectories(own.resolve(name));
    }

    /** It need not exist. Throws a {@link Refusal} if it lies outside. */
    public Path path(String name) {
        try {
            Path path = enclosure.root().resolve(name).normalize();
            if (!name.isEmpty() && enclosure.holds(path) && enclosure.name(path).equals(name)) {
                return path;
            }
        } catch (InvalidPathException unusable) {
            throw new Refusal(400, "\"" + name + "\" cannot be a file's name.");
        }
        throw new Refusal(400, "\"" + name + "\" is not a name within the workbench's folder.");
    }

    /** The YAML files that have the key "ramsgate", in order of their names. */
    public List<String> studies() {
        List<String> names = new ArrayList<>();
        gather(enclosure.root(), 0, names);
        names.sort(String.CASE_INSENSITIVE_ORDER);
        return names;
    }

    private void gather(Path folder, int depth, List<String> names) {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            Path path = file.toPath();
            if (file.getName().startsWith(".") || Files.isSymbolicLink(path)) {
                continue;
            }
            if (YAML.matcher(file.getName()).matches() && file.isFile()) {
                if (isStudy(path)) {
                    names.add(enclosure.name(path));
                }
            } else if (depth < DEEPEST && file.isDirectory()) {
                gather(path, depth + 1, names);
            }
        }
    }

    private static boolean isStudy(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            // Without its zero bytes, UTF-16 reads as ASCII does.
            return marksStudy(new String(content.readNBytes(HEAD), StandardCharsets.UTF_8).replace("\0", ""));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether a file with this text is listed among the studies. */
    public static boolean marksStudy(String text) {
        return STUDY.matcher(text).find();
    }

    /** Of a study's input as it is now, by the name that it has among them. Empty if it cannot be read. */
    public String hash(String name) {
        try {
            if (name.endsWith("/")) {
                Path tables = name.equals("./") ? enclosure.root() : path(name.substring(0, name.length() - 1));
                return enclosure
                        .listing(tables, TableFolder.files(tables).values())
                        .sha256();
            }
            return hashes.of(path(name));
        } catch (IOException | BadInputException | Refusal gone) {
            return "";
        }
    }

    public StudyText read(String name) {
        Path path = study(name);
        if (!Files.isRegularFile(path)) {
            throw Refusal.notFound("study \"" + name + "\"");
        }
        InputFile file = InputFile.read(path, name);
        return new StudyText(name, TextDecoder.decode(file, null).text(), file.sha256());
    }

    /**
     * Replaces a study, whole or not at all.
     *
     * @param version that of the text that was edited, or "" for a new study
     * @throws Conflict if the file is no longer that version
     */
    public synchronized StudyText save(String name, String text, String version) throws IOException {
        Path path = study(name);
        refuseUnwritable(name, path);
        if (Files.exists(path) && !read(name).version().equals(version)) {
            throw new Conflict(read(name));
        }
        write(path, text.getBytes(StandardCharsets.UTF_8));
        return read(name);
    }

    private void refuseUnwritable(String name, Path path) {
        for (Path part = path; part != null && !part.equals(enclosure.root()); part = part.getParent()) {
            if (String.valueOf(part.getFileName()).getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
                throw new Refusal(400, "That name is too long for a file. Choose a shorter one.");
            }
            // A folder in the place of a database that is yet to be made would stop every import.
            if (!part.equals(path)
                    && (Files.isRegularFile(part)
                            || enclosure.address().file().map(Path::normalize).equals(Optional.of(part)))) {
                throw new Refusal(
                        400,
                        "\"" + name + "\" cannot be saved, since " + enclosure.name(part)
                                + " is no folder. Choose another name.");
            }
        }
    }

    /** A kill at any moment leaves the old file or the new. */
    public static void write(Path file, byte[] content) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Path draft = folder.resolve("." + UUID.randomUUID() + ".part");
        try {
            if (Files.exists(target)) {
                // For its permissions.
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
            }
            try (FileChannel channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The door to the files of a study of this name. It opens on nothing outside the folder. */
    public InputFiles files(String name) {
        return new InputFiles(Objects.requireNonNull(study(name).getParent()), enclosure, records);
    }

    /** Checks a study's text, saved or not. Throws {@link BadInputException} with all its problems. */
    public Study load(String name, String text, StudyOptions options) {
        InputFiles files = files(name);
        return new StudyLoader(Kinds.all(), options)
                .load(files.read(study(name), InputFile.of(name, text.getBytes(StandardCharsets.UTF_8))), files);
    }

    /** The same for the file as it is saved. */
    public Study load(String name, StudyOptions options) {
        return load(name, options, files(name));
    }

    /** The same through its {@link #files}, which read nothing a second time. */
    public Study load(String name, StudyOptions options, InputFiles files) {
        return new StudyLoader(Kinds.all(), options)
                .load(files.read(study(read(name).name())), files);
    }

    private Path study(String name) {
        if (!YAML.matcher(name).matches()) {
            throw new Refusal(400, "A study's name ends in .yaml, and \"" + name + "\" does not.");
        }
        return path(name);
    }
}
