package dev.offpad;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

@AnalyzeClasses(packages = "dev.offpad", importOptions = ArchitectureTest.EngineOnly.class)
class ArchitectureTest {
    @ArchTest
    static final ArchRule PACKAGES_FORM_NO_CYCLE =
            slices().matching("dev.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule ONLY_ONE_PACKAGE_TOUCHES_AGRONAS_BUFFERS = noClasses()
            .that()
            .resideOutsideOfPackage("dev.offpad.memory")
            .should()
            .dependOnClassesThat(resideInAPackage("org.agrona.concurrent"))
            .orShould()
            .dependOnClassesThat()
            .haveSimpleName("UnsafeApi");

    @ArchTest
    static final ArchRule THE_ENGINE_STARTS_NO_THREAD_AND_OPENS_NOTHING = noClasses()
            .should()
            .dependOnClassesThat()
            .haveNameMatching("java\\.lang\\.Process.*|java\\.io\\.File.*|java\\.(net|nio\\.file)\\..*")
            .orShould()
            .callCodeUnitWhere(target(owner(nameMatching("java\\.lang\\.Thread.*")))
                    .and(not(target(nameMatching("currentThread|isAlive")))));

    static final class EngineOnly implements ImportOption {
        @Override
        public boolean includes(Location location) {
            return location.contains("/engine/target/classes/");
        }
    }
}
