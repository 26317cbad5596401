<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.tempi.tpi" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.tempi.tpi" icon="icons/tempi.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.tempi.ui.editor.Colouring" contentType="org.tempi.tpi"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.tempi.ui.editor.ContentAssist" contentType="org.tempi.tpi"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.tempi.ui.editor.LiveProblems" contentType="org.tempi.tpi"/>
  </extension>

  <!-- Colours -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.tempi.ui.colours" label="Tempi"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.keyword" label="Keyword" value="127,0,85"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.process" label="Process" value="0,64,160"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.input" label="Input" value="0,115,70"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.output" label="Output" value="175,70,0"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.bound_name" label="Bound name" value="110,60,170"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.time" label="Time" value="190,20,50"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.constant" label="Constant, set or value" value="0,110,125"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.number" label="Number" value="0,110,125"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.string" label="Label" value="120,95,0"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.comment" label="Comment" value="105,115,120"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- The workbench -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tempi.ui.perspective" name="Tempi" icon="icons/tempi.png" class="org.tempi.ui.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.tempi.ui.wizards" name="Tempi"/>
    <wizard id="org.tempi.ui.newProject" name="Tempi Project" category="org.tempi.ui.wizards" icon="icons/tempi.png" project="true"
        class="org.tempi.ui.workbench.NewProjectWizard">
      <description>A project with example models.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.tempi.ui.limits" name="Tempi" class="org.tempi.ui.workbench.LimitsPage"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.tempi.ui.workbench.FirstStart"/>
  </extension>
  <extension id="ide" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Tempi">
      <property name="appName" value="Tempi"/>
      <property name="aboutText" value="Tempi, a workbench for timed process calculi"/>
      <property name="windowImages" value="icons/tempi.png,icons/tempi@2x.png"/>
      <property name="preferenceCustomization" value="product.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
