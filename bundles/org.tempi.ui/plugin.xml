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
    <reconciler class="org.tempi.ui.editor.QuietTyping" contentType="org.tempi.tpi"/>
    <reconciler class="org.tempi.ui.editor.LiveProblems" contentType="org.tempi.tpi"/>
    <reconciler class="org.tempi.ui.editor.VerdictNotes$Refresher" contentType="org.tempi.tpi"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.tempi.ui.editor.QuickAssist" contentType="org.tempi.tpi"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.tempi.ui.hovers" class="org.tempi.ui.editor.Hovers" contentType="org.tempi.tpi"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler class="org.tempi.ui.editor.Occurrences" contentType="org.tempi.tpi"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.tempi.ui.editor.Folding" contentType="org.tempi.tpi"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher class="org.tempi.ui.editor.Brackets" contentType="org.tempi.tpi"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.tempi.ui.links" name="Tempi definitions" class="org.tempi.ui.editor.Links" activate="true"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.tempi.ui.verdicts" label="Tempi verdicts" class="org.tempi.ui.editor.VerdictNotes">
      <enabledWhen><with variable="editorInput"><reference definitionId="org.tempi.ui.isModel"/></with></enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.tempi.ui.editor.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.tempi.builder.verdict" class="org.tempi.ui.commands.PlayRefutation$FromMarker"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.tempi.ui.modelInput" namespace="org.tempi.ui" properties="isModel" type="org.eclipse.ui.IEditorInput"
        class="org.tempi.ui.editor.ModelInputTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.tempi.ui.isModel">
      <instanceof value="org.eclipse.ui.IEditorInput"/>
      <test property="org.tempi.ui.isModel"/>
    </definition>
    <definition id="org.tempi.ui.inModelEditor">
      <with variable="activeEditorInput"><reference definitionId="org.tempi.ui.isModel"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.tempi.ui.commands" name="Tempi"/>
    <command id="org.tempi.ui.showStateSpace" name="Show State Space" categoryId="org.tempi.ui.commands"/>
    <command id="org.tempi.ui.simulate" name="Simulate" categoryId="org.tempi.ui.commands"/>
    <command id="org.tempi.ui.playRefutation" name="Play the Refutation" categoryId="org.tempi.ui.commands"/>
    <command id="org.tempi.ui.rename" name="Rename" categoryId="org.tempi.ui.commands"/>
    <command id="org.tempi.ui.format" name="Format" categoryId="org.tempi.ui.commands"/>
    <command id="org.tempi.ui.toggleComment" name="Toggle Comment" categoryId="org.tempi.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.tempi.ui.showStateSpace" class="org.tempi.ui.commands.ShowStateSpace">
      <activeWhen><reference definitionId="org.tempi.ui.inModelEditor"/></activeWhen>
    </handler>
    <handler commandId="org.tempi.ui.simulate" class="org.tempi.ui.commands.Simulate">
      <activeWhen><reference definitionId="org.tempi.ui.inModelEditor"/></activeWhen>
    </handler>
    <handler commandId="org.tempi.ui.playRefutation" class="org.tempi.ui.commands.PlayRefutation">
      <activeWhen><reference definitionId="org.tempi.ui.inModelEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.tempi.ui.commands.FindReferences">
      <activeWhen><reference definitionId="org.tempi.ui.inModelEditor"/></activeWhen>
    </handler>
    <handler commandId="org.tempi.ui.rename" class="org.tempi.ui.commands.Rename">
      <activeWhen><reference definitionId="org.tempi.ui.inModelEditor"/></activeWhen>
    </handler>
    <handler commandId="org.tempi.ui.format" class="org.tempi.ui.commands.Format">
      <activeWhen><reference definitionId="org.tempi.ui.inModelEditor"/></activeWhen>
    </handler>
    <handler commandId="org.tempi.ui.toggleComment" class="org.tempi.ui.commands.ToggleComment">
      <activeWhen><reference definitionId="org.tempi.ui.inModelEditor"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M3+S" commandId="org.tempi.ui.showStateSpace" contextId="org.eclipse.ui.genericeditor.genericEditorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+M" commandId="org.tempi.ui.simulate" contextId="org.eclipse.ui.genericeditor.genericEditorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+P" commandId="org.tempi.ui.playRefutation" contextId="org.eclipse.ui.genericeditor.genericEditorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.tempi.ui.rename" contextId="org.eclipse.ui.genericeditor.genericEditorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.tempi.ui.format" contextId="org.eclipse.ui.genericeditor.genericEditorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.tempi.ui.toggleComment" contextId="org.eclipse.ui.genericeditor.genericEditorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.tempi.ui.menu" label="Tempi" mnemonic="T">
        <visibleWhen><reference definitionId="org.tempi.ui.inModelEditor"/></visibleWhen>
        <command commandId="org.tempi.ui.showStateSpace" label="Show State Space" icon="icons/states.png"/>
        <command commandId="org.tempi.ui.simulate" label="Simulate" icon="icons/simulator.png"/>
        <command commandId="org.tempi.ui.playRefutation" label="Play the Refutation" icon="icons/refutation.png"/>
        <separator name="editing" visible="true"/>
        <command commandId="org.eclipse.ui.genericeditor.findReferences" label="Find References"/>
        <command commandId="org.tempi.ui.rename" label="Rename..."/>
        <command commandId="org.tempi.ui.format" label="Format"/>
        <command commandId="org.tempi.ui.toggleComment" label="Toggle Comment"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#AbstractTextEditorContext?after=additions">
      <menu id="org.tempi.ui.popup" label="Tempi">
        <visibleWhen><reference definitionId="org.tempi.ui.inModelEditor"/></visibleWhen>
        <command commandId="org.tempi.ui.showStateSpace" label="Show State Space" icon="icons/states.png"/>
        <command commandId="org.tempi.ui.simulate" label="Simulate" icon="icons/simulator.png"/>
        <command commandId="org.tempi.ui.playRefutation" label="Play the Refutation" icon="icons/refutation.png"/>
        <separator name="editing" visible="true"/>
        <command commandId="org.eclipse.ui.genericeditor.findReferences" label="Find References"/>
        <command commandId="org.tempi.ui.rename" label="Rename..."/>
        <command commandId="org.tempi.ui.format" label="Format"/>
        <command commandId="org.tempi.ui.toggleComment" label="Toggle Comment"/>
      </menu>
    </menuContribution>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.views">
    <category id="org.tempi.ui.views" name="Tempi"/>
    <view id="org.tempi.ui.stateSpace" name="State Space" category="org.tempi.ui.views" icon="icons/states.png"
        class="org.tempi.ui.views.StateSpaceView"/>
    <view id="org.tempi.ui.simulator" name="Simulator" category="org.tempi.ui.views" icon="icons/simulator.png"
        class="org.tempi.ui.views.SimulatorView"/>
    <view id="org.tempi.ui.refutation" name="Refutation" category="org.tempi.ui.views" icon="icons/refutation.png"
        class="org.tempi.ui.views.RefutationView"/>
    <view id="org.tempi.ui.references" name="References" category="org.tempi.ui.views" icon="icons/channel.png"
        class="org.tempi.ui.views.ReferencesView"/>
  </extension>

  <!-- Colours -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.tempi.ui.colours" label="Tempi"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.keyword" label="Keyword" value="127,0,85"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.process" label="Process" value="0,64,160"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.input" label="Input" value="0,115,70"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.output" label="Output" value="175,70,0"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.bound_name" label="Bound name" value="110,60,170"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.sort" label="Sort" value="0,115,70"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.constructor" label="Constructor" value="175,70,0"/>
    <colorDefinition categoryId="org.tempi.ui.colours" id="org.tempi.ui.operation" label="Operation" value="0,64,160"/>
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
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.tempi.ui.imports" name="Tempi"/>
    <wizard id="org.tempi.ui.importModel" name="Model of CAAL, CWB, CafeOBJ or REC" category="org.tempi.ui.imports" icon="icons/tempi.png"
        class="org.tempi.ui.workbench.ImportWizard">
      <description>Translates another tool's file into a .tpi file.</description>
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
