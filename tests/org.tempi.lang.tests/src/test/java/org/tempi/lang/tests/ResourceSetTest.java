package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.ISynchronizable;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.lang.TempiStandaloneSetup;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryEquation;
import org.tempi.lang.text.Sources;

/** Tempi as a program sees it that knows only Xtext. */
class ResourceSetTest {
    private static final Injector INJECTOR = new TempiStandaloneSetup().createInjectorAndDoEMFRegistration();

    private final XtextResourceSet set = INJECTOR.getInstance(XtextResourceSet.class);

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static URI uri(Path file) {
        return URI.createFileURI(file.toString());
    }

    private XtextResource load(Path file) {
        Resource resource = set.getResource(uri(file), true);
        EcoreUtil.resolveAll(resource);
        return (XtextResource) resource;
    }

    private XtextResource parse(URI uri, String text) throws IOException {
        Resource resource = INJECTOR.getInstance(IResourceFactory.class).createResource(uri);
        set.getResources().add(resource);
        resource.load(new LazyStringInputStream(text), null);
        return (XtextResource) resource;
    }

    private static List<Issue> issues(Resource resource) {
        return INJECTOR.getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    }

    private static List<String> codes(Resource resource) {
        return issues(resource).stream().map(Issue::getCode).toList();
    }

    private static ProcessDeclaration firstTarget(Resource resource) {
        return EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Call.class)
                .get(0)
                .getTarget();
    }

    private void assertSameProblems(Path file) {
        assertEquals(
                Analysis.of(file, Sources.DISK, Map.of()).problems().stream()
                        .map(problem -> List.of(
                                Sources.identity(problem.location().file()),
                                problem.code().toString(),
                                problem.code().severity().name(),
                                problem.message(),
                                problem.location().span().start(),
                                problem.location().span().length(),
                                problem.location().line(),
                                problem.location().column(),
                                problem.location().endLine(),
                                problem.location().endColumn()))
                        .toList(),
                issues(load(file)).stream()
                        .map(issue -> List.of(
                                Sources.identity(Path.of(issue.getUriToProblem().toFileString())),
                                issue.getCode(),
                                issue.getSeverity().name(),
                                issue.getMessage(),
                                issue.getOffset(),
                                issue.getLength(),
                                issue.getLineNumber(),
                                issue.getColumn(),
                                issue.getLineNumberEnd(),
                                issue.getColumnEnd()))
                        .toList(),
                file.toString());
    }

    @Test
    void allModelsLinkAndValidateInOneSet() {
        List<Path> models = Texts.allModels();
        models.forEach(this::assertSameProblems);
        assertEquals(models.size(), set.getResources().size());
        assertEquals(Map.of(), EcoreUtil.UnresolvedProxyCrossReferencer.find(set));
        set.getResources().forEach(resource -> assertEquals(List.of(), resource.getErrors()));
    }

    static Stream<String> faultyTexts() {
        return Stream.of(
                "P = a.;\r\nQ = (b;\r\ncheck P ~ R;",
                "P = a\nQ = P;",
                "P = a; /* open",
                "check \"open: a ~ a;",
                "P = ;\n".repeat(60),
                "P = a; P = b;",
                "P = P;",
                "calculus css; P = a;",
                "calculus ccs; P = a \\ {b}; check P |= <c>tt;",
                "const n = n; P = t[1 - 2].a;",
                "import \"nowhere.tpi\"; check P ~ P;",
                "import \"\u0000\"; check P ~ P;",
                "import \".\"; check P ~ P;",
                "import \"main.tpi\"; P = a.P;",
                "import \"back.tpi\"; P = a.Back;",
                "import \"broken.tpi\"; check Good ~ Bad;",
                "calculus ccs; import \"broken.tpi\"; check Good ~ Good;",
                "P = " + "a.".repeat(6_000) + "P;",
                "//" + " ".repeat(Sources.LARGEST_FILE));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("faultyTexts")
    @Tag("slow")
    void faultyFilesGiveTempisProblemsFromEveryRootAndEveryTime(String text) throws IOException {
        Path main = write("main.tpi", text);
        Path back = write("back.tpi", "import \"main.tpi\"; Back = b.P;");
        Path broken = write("broken.tpi", "Good = a;\nBad = a.;\nWorse = Worse;");
        assertNotEquals(List.of(), codes(load(main)));
        Stream.of(main, back, broken, main, back).forEach(this::assertSameProblems);
        assertEquals(3, set.getResources().size());
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void referencesCanBeResolvedWhileLoading() throws IOException {
        Path library = write("lib.tpi", "import \"main.tpi\"; Q = q.Q;");
        set.addLoadOption(XtextResource.OPTION_RESOLVE_ALL, true);
        Resource main = set.getResource(uri(write("main.tpi", "import \"lib.tpi\"; P = Q;")), true);
        assertEquals(2, set.getResources().size());
        assertSame(set.getResource(uri(library), false), firstTarget(main).eResource());
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aProgramMayHoldTheLockOfTheSet() throws IOException {
        write("lib.tpi", "Q = q.Q;");
        Path main = write("main.tpi", "import \"lib.tpi\"; P = Q | R;");
        synchronized (((ISynchronizable<?>) set).getLock()) {
            XtextResource resource = (XtextResource) set.getResource(uri(main), true);
            assertEquals(List.of("undefined-name"), codes(resource));
            ((XtextResource) set.getResources().get(1)).reparse("Q = q; R = r;");
            assertEquals(List.of(), codes(resource));
            resource.unload();
        }
    }

    @Test
    void aDiamondHasOneResourceForEachFile() throws IOException {
        Path base = write("base lib.txt", "calculus ccs; set S = {a}; Base = a.Base;");
        Path left = write("sub/left.tpi", "calculus ccs; import \"..\\base lib.txt\"; Left = Base;");
        Path right = write("right.tpi", "calculus ccs; import \"sub/../base lib.txt\"; Right = Base \\ S;");
        Resource main = load(
                write("main.tpi", "calculus ccs; import \"sub/left.tpi\"; import \"right.tpi\"; check Base ~ Left;"));
        EcoreUtil.resolveAll(set);
        assertEquals(4, set.getResources().size());
        assertSame(set.getResource(uri(base), false), firstTarget(main).eResource());
        assertSame(firstTarget(main), firstTarget(load(left)));
        assertSame(firstTarget(main), firstTarget(load(right)));
        assertEquals(Map.of(), EcoreUtil.UnresolvedProxyCrossReferencer.find(set));
        assertEquals(List.of(), codes(main));
    }

    @Test
    void inACycleEachFileSeesTheOther() throws IOException {
        Resource one = load(write("one.tpi", "import \"two.tpi\"; One = a.Two;"));
        Resource two = load(write("two.tpi", "import \"one.tpi\"; Two = b.One;"));
        assertSame(two, firstTarget(one).eResource());
        assertSame(one, firstTarget(two).eResource());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void encodingsAndMarksAreRead(String charset) throws IOException {
        String mark = charset.startsWith("UTF") ? "\uFEFF" : "";
        Files.writeString(folder.resolve("lib.tpi"), mark + "Café = a;", Charset.forName(charset));
        Path main = Files.writeString(
                folder.resolve("main.tpi"), mark + "import \"lib.tpi\"; check Café ~ Thé;", Charset.forName(charset));
        assertEquals("Café", firstTarget(load(main)).getName());
        assertSameProblems(main);
    }

    @Test
    void aStatedEncodingIsNotGuessed() throws IOException {
        Resource resource = set.createResource(URI.createURI("stream.tpi"));
        resource.load(
                new ByteArrayInputStream("Ж = a.Ж;".getBytes("KOI8-R")),
                Map.of(XtextResource.OPTION_ENCODING, "KOI8-R"));
        assertEquals("Ж", firstTarget(resource).getName());
        assertEquals(List.of(), codes(resource));
    }

    @Test
    @Tag("slow")
    void aDeepModelNeedsNoLargeStack() throws IOException, InterruptedException, ExecutionException {
        String text = "import \"lib.tpi\"; P = " + "(".repeat(1_000) + "Q + R" + ")".repeat(1_000) + ";";
        Path lib = write("lib.tpi", "Q = " + "a.".repeat(1_000) + "Q;");
        Path main = write("main.tpi", text);
        FutureTask<List<String>> work = new FutureTask<>(() -> {
            XtextResource resource = load(main);
            EcoreUtil.resolveAll(set);
            load(lib).unload();
            resource.reparse(text);
            resource.relink();
            List<String> codes = codes(resource);
            resource.unload();
            set.getResources().clear();
            return codes;
        });
        new Thread(null, work, "small stack", 256 << 10).start();
        assertEquals(List.of("undefined-name"), work.get());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "memory:/", "platform:/resource/project/my%20models/", "inmemory://host/a/"})
    void resourcesNeedNoFiles(String start) throws IOException {
        Resource main = parse(URI.createURI(start + "main.tpi"), "import \"lib/lib.tpi\"; check P ~ P;");
        assertEquals(
                "cannot import lib/lib.tpi: there is no such file",
                issues(main).get(0).getMessage());
        Resource lib = parse(URI.createURI(start + "lib/lib.tpi"), "P = a;");
        assertSame(lib, firstTarget(main).eResource());
        assertEquals(List.of(), codes(main));
        assertEquals(List.of(), main.getErrors());
    }

    @Test
    void anOpaqueUriOrNoSetIsEnoughToValidate() throws IOException {
        Resource resource = parse(URI.createURI("untitled:1"), "import \"lib.tpi\"; P = a.P;");
        assertEquals("P", firstTarget(resource).getName());
        assertEquals(List.of("missing-import"), codes(resource));
        set.getResources().clear();
        assertEquals(List.of("missing-import"), codes(resource));
    }

    @Test
    void importsAreFoundWithinAnArchive() throws IOException {
        Path archive = folder.resolve("models.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry("sub/main.tpi"));
            zip.write("import \"../lib.tpi\"; check P ~ P;".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("lib.tpi"));
            zip.write("P = a;".getBytes(StandardCharsets.UTF_8));
        }
        Resource main = set.getResource(URI.createURI("archive:" + uri(archive) + "!/sub/main.tpi"), true);
        assertEquals(List.of(), codes(main));
        assertEquals(
                "archive:" + uri(archive) + "!/lib.tpi",
                firstTarget(main).eResource().getURI().toString());
    }

    @Test
    void unsavedTextCountsAndImportersFollowItsChanges() throws IOException {
        Path saved = write("lib.tpi", "Other = a; Unused = b;");
        XtextResource lib = parse(uri(saved), "P = a;");
        Resource main = load(write("main.tpi", "import \"lib.tpi\"; check P ~ P;"));
        assertSame(lib, firstTarget(main).eResource());
        assertEquals(List.of(), codes(main));

        lib.reparse("First = b; P = c;");
        assertSame(lib.getContents().get(0).eContents().get(1), firstTarget(main));

        lib.unload();
        assertTrue(firstTarget(main).eIsProxy());
        assertEquals(List.of("undefined-name", "undefined-name"), codes(main));

        write("lib.tpi", "P = d;");
        set.getResources().remove(lib);
        assertSame(load(saved), firstTarget(main).eResource());
        assertEquals(List.of(), codes(main));
    }

    @Test
    void anUpdateEditsTheTextWithItsBrokenStatements() throws IOException {
        XtextResource resource = parse(URI.createURI("model.tpi"), "Q = b;\nP = a.;");
        assertEquals(
                List.of("2:7"),
                resource.getErrors().stream()
                        .map(error -> error.getLine() + ":" + error.getColumn())
                        .toList());
        assertTrue(issues(resource).get(0).isSyntaxError());
        resource.update(13, 0, "Q");
        assertEquals("Q", firstTarget(resource).getName());
        assertEquals(List.of(), resource.getErrors());
        assertEquals(List.of(), codes(resource));
    }

    @Test
    void savingLosesNoBrokenStatement() throws IOException {
        Path file = write("main.tpi", "Q = b;\nP = a.;");
        XtextResource resource = load(file);
        assertThrows(IOException.class, () -> resource.save(null));
        assertThrows(IOException.class, () -> resource.save(OutputStream.nullOutputStream(), null));
        assertEquals("Q = b;\nP = a.;", Files.readString(file));
        resource.reparse("Q = b;\nP = a.Q;");
        resource.save(null);
        assertEquals("Q = b;\nP = a.Q;", Files.readString(file));
    }

    @Test
    void aTheoryIsLinkedAndSavedWithTheBackticksThatItNeeds() throws IOException {
        Resource lib = load(write("lib.tpi", "theory `a.b` { }"));
        Path file = write("main.tpi", "import \"lib.tpi\"; theory T extends `a.b` { eq f(c) = 0 + `x y`; }");
        XtextResource resource = load(file);
        assertEquals(List.of(), codes(resource));
        TheoryDefinition theory =
                (TheoryDefinition) resource.getContents().get(0).eContents().get(1);
        assertSame(lib, theory.getBases().get(0).getTheory().eResource());
        Application left = (Application) ((TheoryEquation) theory.getMembers().get(0)).getLeft();
        left.setName("and");
        ((Application) left.getArguments().get(0)).setName("tau");
        resource.save(null);
        assertEquals(
                "import \"lib.tpi\"; theory T extends `a.b` { eq `and`(tau) = 0 + `x y`; }", Files.readString(file));
    }

    @Test
    void anIssueNamesItsElement() throws IOException {
        Issue issue = issues(load(write("main.tpi", "P = a.Q;"))).get(0);
        EObject element = set.getEObject(issue.getUriToProblem(), false);
        assertTrue(element instanceof Call, element::toString);
        assertFalse(issue.isSyntaxError());
    }

    @Test
    void aSecondInjectorServesTheSameSet() throws IOException {
        Resource lib = load(write("lib.tpi", "P = a;"));
        Injector second = new TempiStandaloneSetup().createInjectorAndDoEMFRegistration();
        Path file = write("main.tpi", "import \"lib.tpi\"; check P ~ Q;");
        assertSame(lib, firstTarget(load(file)).eResource());
        assertSameProblems(file);
        IResourceServiceProvider services =
                IResourceServiceProvider.Registry.INSTANCE.getResourceServiceProvider(uri(file));
        assertSame(second, services.get(Injector.class));
        assertEquals(
                1,
                services.getResourceValidator()
                        .validate(load(file), CheckMode.FAST_ONLY, null)
                        .size());
        assertThrows(
                OperationCanceledError.class,
                () -> services.getResourceValidator().validate(lib, CheckMode.ALL, () -> true));
    }
}
