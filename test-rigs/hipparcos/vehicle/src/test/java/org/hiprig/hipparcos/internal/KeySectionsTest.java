package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.hipparcos.internal.keys.HipparcosKeys;
import org.hiprig.hipparcos.internal.keys.InstrumentKeys;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Keys;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.ScenarioKinds;
import org.junit.jupiter.api.Test;

class KeySectionsTest {
    private static final List<Class<?>> SECTIONS = new ClassFileImporter()
            .importPackagesOf(HipparcosKeys.class, Keys.class).stream()
                    .filter(type -> type.getFields().stream()
                                    .anyMatch(field -> field.getName().equals("TABLE"))
                            && type.getName().endsWith("Keys"))
                    .<Class<?>>map(JavaClass::reflect)
                    .toList();

    @Test
    void everyDeclaredKeyIsAKeyOfScenarios() throws IllegalAccessException {
        List<Key<?>> declared = new ArrayList<>();
        for (Class<?> section : SECTIONS) {
            for (Field field : section.getFields()) {
                if (field.get(null) instanceof Key<?> key) {
                    declared.add(key);
                }
            }
        }
        assertThat(declared)
                .contains(RunKeys.SEED, InstrumentKeys.ALONG)
                .doesNotHaveDuplicates()
                .isSubsetOf(Keys.of(ScenarioKinds.usual()).values());
    }

    /** Otherwise the order of first use would matter, and two threads could wait for each other. */
    @Test
    void aSectionIsInitialisedWithoutAnyOther() throws ClassNotFoundException {
        assertThat(SECTIONS).contains(GyroKeys.class);
        for (Class<?> section : SECTIONS) {
            FreshLoader loader = new FreshLoader();
            Class.forName(section.getName(), true, loader);
            assertThat(loader.defined)
                    .filteredOn(name -> name.endsWith("Keys") && !name.endsWith(".DeviceKeys"))
                    .containsExactly(section.getName());
        }
    }

    /** Loads hiprig's classes anew. */
    private static final class FreshLoader extends ClassLoader {
        final Set<String> defined = new HashSet<>();

        FreshLoader() {
            super(HipparcosKeys.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("org.hiprig.")) {
                return super.loadClass(name, resolve);
            }
            if (!defined.add(name)) {
                return findLoadedClass(name);
            }
            try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = file.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
